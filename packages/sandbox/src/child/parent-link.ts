import { memoryUsage } from 'node:process'
import type { ChildRequest, ParentServices, SandboxEvent, SandboxInput } from '../messages.ts'
import { Pipe } from './pipe.ts'
import { requireStackSpace } from './stack-space.ts'

/** A room's link to its parent. Events are gathered, and leave in one write with the next request. */
export class ParentLink {
  private readonly pipe: Pipe<ChildRequest>
  private events: SandboxEvent[] = []
  private inputs: SandboxInput[] = []
  private replyOwed = false

  constructor(onClosed: () => never) {
    this.pipe = new Pipe(onClosed)
  }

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
    return this.pipe.call({ type: 'call', service, inputs }) as ReturnType<ParentServices[Name]>
  }

  private request(waitMs: number): void {
    this.collectReply()
    const { events } = this
    this.events = []
    this.pipe.write({ type: 'exchange', events, waitMs, residentBytes: memoryUsage.rss() })
    this.replyOwed = true
  }

  private collectReply(): void {
    if (!this.replyOwed) return
    this.inputs = this.inputs.concat(this.pipe.read() as SandboxInput[])
    this.replyOwed = false
  }
}
