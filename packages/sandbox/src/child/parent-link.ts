import { readSync, writeSync } from 'node:fs'
import { memoryUsage } from 'node:process'
import { Buffer } from 'node:buffer'
import { deserialize } from 'node:v8'
import { frameMessage, HEADER_BYTES } from '../framing.ts'
import type { CallResult, ChildRequest, ParentServices, SandboxEvent, SandboxInput } from '../messages.ts'
import { requireStackSpace } from './stack-space.ts'

const PIPE = 3

/** The child's end of the pipe. Events are gathered, and leave in one write with the next request. */
export class ParentLink {
  private events: SandboxEvent[] = []
  private inputs: SandboxInput[] = []
  private replyOwed = false

  constructor(private readonly onClosed: () => never) {}

  get hasEvents(): boolean {
    return this.events.length > 0
  }

  post(event: SandboxEvent): void {
    this.events.push(event)
  }

  /** Reads the reply to the last poll and leaves a new request, so a busy model never waits for a round trip. */
  flush(): void {
    requireStackSpace()
    this.request(0)
  }

  /** Blocks until the time is up or an urgent input comes. */
  wait(waitMs: number): void {
    requireStackSpace()
    this.collectReply()
    if (this.inputs.length > 0) return
    this.request(waitMs)
    this.collectReply()
  }

  takeInputs(): SandboxInput[] {
    return this.inputs.splice(0)
  }

  /** @throws Error with the parent's message. */
  call<Name extends keyof ParentServices>(
    service: Name,
    ...inputs: Parameters<ParentServices[Name]>
  ): ReturnType<ParentServices[Name]> {
    requireStackSpace()
    if (this.hasEvents) this.request(0)
    this.collectReply()
    this.write({ type: 'call', service, inputs })
    const result = this.read() as CallResult
    if ('error' in result) throw new Error(result.error)
    return result.value as ReturnType<ParentServices[Name]>
  }

  private request(waitMs: number): void {
    this.collectReply()
    const { events } = this
    this.events = []
    this.write({ type: 'exchange', events, waitMs, residentBytes: memoryUsage.rss() })
    this.replyOwed = true
  }

  private collectReply(): void {
    if (!this.replyOwed) return
    this.inputs = this.inputs.concat(this.read() as SandboxInput[])
    this.replyOwed = false
  }

  private write(request: ChildRequest): void {
    const bytes = frameMessage(request)
    this.transfer(bytes, (done) => writeSync(PIPE, bytes, done))
  }

  private read(): unknown {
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
