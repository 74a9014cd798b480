import { closeSync, fstatSync, ftruncateSync, openSync, writeSync } from 'node:fs'
import { sleep } from '../local/sleep.ts'
import { STANDARD_OUTPUT } from './flags.ts'
import { Failure, onFile } from './load.ts'

const STDOUT = 1

/** The reader has gone, as `head` does when it has seen enough. */
export class ClosedPipe extends Failure {}

export class OutputFile {
  private readonly descriptor: number

  /** Opens the file but leaves what it holds, in case another of the outputs cannot be opened. @throws Failure */
  constructor(readonly path: string) {
    this.descriptor = path === STANDARD_OUTPUT ? STDOUT : onFile(path, () => openSync(path, 'a'))
  }

  empty(): void {
    if (this.descriptor !== STDOUT && fstatSync(this.descriptor).isFile()) ftruncateSync(this.descriptor)
  }

  /** @throws Failure */
  write(text: string): void {
    onFile(this.path, () => writeAll(this.descriptor, text))
  }

  close(): void {
    if (this.descriptor !== STDOUT) closeSync(this.descriptor)
  }
}

/** Blocks until all is written, and gives the number of bytes. */
export function writeAll(descriptor: number, text: string): number {
  const bytes = Buffer.from(text)
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptor, bytes, sent)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EPIPE') throw new ClosedPipe()
      if (code !== 'EAGAIN') throw error
      sleep(1)
    }
  }
  return bytes.length
}
