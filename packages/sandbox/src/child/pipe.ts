import { Buffer } from 'node:buffer'
import { readSync, writeSync } from 'node:fs'
import { deserialize } from 'node:v8'
import { frameMessage, HEADER_BYTES } from '../framing.ts'
import type { CallResult } from '../messages.ts'

const PIPE = 3

/** The child's end of the pipe. Reading and writing both block. */
export class Pipe<Request> {
  constructor(private readonly onClosed: () => never) {}

  /** @throws Error with the parent's message. */
  call(request: Request): unknown {
    this.write(request)
    const result = this.read() as CallResult
    if ('error' in result) throw new Error(result.error)
    return result.value
  }

  write(request: Request): void {
    const bytes = frameMessage(request)
    this.transfer(bytes, (done) => writeSync(PIPE, bytes, done))
  }

  read(): unknown {
    return deserialize(this.readExactly(this.readExactly(HEADER_BYTES).readUInt32LE()))
  }

  private readExactly(length: number): Buffer {
    const bytes = Buffer.alloc(length)
    this.transfer(bytes, (done) => readSync(PIPE, bytes, done, length - done, null))
    return bytes
  }

  private transfer(bytes: Buffer, move: (done: number) => number): void {
    for (let done = 0; done < bytes.length;) {
      let moved = 0
      try {
        moved = move(done)
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EINTR') continue
      }
      if (moved === 0) this.onClosed()
      done += moved
    }
  }
}
