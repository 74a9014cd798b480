import type { ChildProcess } from 'node:child_process'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { frameMessage, readMessages } from './framing.ts'
import { MEGABYTE, type SandboxLimits } from './limits.ts'
import { watchMemory } from './memory-watch.ts'
import type { CallResult, ChildRequest, SandboxEvent, SandboxInput } from './messages.ts'
import type { Services } from './services.ts'
import { lowerPriority, spawnModelProcess } from './spawn.ts'

const MAX_MESSAGE_BYTES = 128 * MEGABYTE
const KEPT_STDERR_LENGTH = 8000
/** A model whose request holds the parent for longer than this rests afterwards, to leave time for other rooms. */
const FAIR_TURN_MS = 40
/** A model that computes this long without a rest gives way, from then on, to the server and to other rooms. */
const RESTLESS_MS = 10_000

export interface Crash {
  cause: 'memory' | 'stuck' | 'other'
  /** Fit to show a user. */
  message: string
  /** For the server's log. */
  details: string
}

export interface ProcessOptions {
  limits: SandboxLimits
  services: Services
  handle(event: SandboxEvent): void
  /** The reply to an exchange, once the model has opened. */
  inputs(waitMs: number): Promise<SandboxInput[]>
  /** The process has ended by itself or for breaking a limit. */
  crashed(crash: Crash): void
}

/** One capped child process, and the parent's end of its pipe. */
export class ModelProcess {
  private readonly child: ChildProcess
  private readonly stopWatchingMemory: () => void
  private readonly restless = setTimeout(() => lowerPriority(this.child), RESTLESS_MS).unref()
  private deadline: NodeJS.Timeout | undefined
  private stderr = ''
  private hasOpened = false
  private hasEnded = false

  constructor(private readonly options: ProcessOptions) {
    const { memoryMb, openSeconds } = options.limits
    const child = (this.child = spawnModelProcess(memoryMb))
    child.stderr?.on('data', (text: Buffer) => (this.stderr = (this.stderr + String(text)).slice(-KEPT_STDERR_LENGTH)))
    child.on('error', (error) => this.fail('other', `The model's process could not start: ${error.message}`))
    child.on('close', () => this.failOnExit())
    this.stopWatchingMemory = watchMemory(child.pid, memoryMb, () => this.failOnMemory())
    this.setDeadline(openSeconds, `The model took more than ${openSeconds} seconds to open.`)
    if (child.pid !== undefined) void this.serve(child.stdio[3] as Duplex)
  }

  get pid(): number | undefined {
    return this.child.pid
  }

  /** Ends the process unless it soon comes to fetch its inputs. */
  expectHalt(): void {
    this.setDeadline(this.options.limits.haltSeconds, 'The model did not answer Halt, so it was ended.')
  }

  end(): void {
    this.hasEnded = true
    clearTimeout(this.deadline)
    clearTimeout(this.restless)
    this.stopWatchingMemory()
    this.child.kill('SIGKILL')
  }

  private async serve(pipe: Duplex): Promise<void> {
    // A broken pipe means that the process has ended, and its `close` event tells why.
    pipe.on('error', () => {})
    try {
      for await (const message of readMessages(pipe, MAX_MESSAGE_BYTES)) {
        if (this.hasEnded) return
        const request = message as ChildRequest
        const began = performance.now()
        const reply = request.type === 'call' ? this.call(request) : this.exchange(request)
        const turn = performance.now() - began
        pipe.write(frameMessage(await reply))
        if (turn > FAIR_TURN_MS) await sleep(turn)
      }
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) this.fail('other', messageOf(error))
      else this.child.kill('SIGKILL')
    }
  }

  private async call(request: ChildRequest & { type: 'call' }): Promise<CallResult> {
    const { services } = this.options
    try {
      if (!Object.hasOwn(services, request.service)) throw new Error(`There is no service ${request.service}.`)
      return { value: await Reflect.apply(services[request.service], undefined, request.inputs) }
    } catch (error) {
      return { error: messageOf(error) }
    }
  }

  private async exchange(request: ChildRequest & { type: 'exchange' }): Promise<SandboxInput[]> {
    if (request.residentBytes > this.options.limits.memoryMb * MEGABYTE) this.failOnMemory()
    for (const event of request.events) {
      this.hasOpened ||= event.type === 'opened'
      if (!this.hasEnded) this.options.handle(event)
    }
    if (!this.hasOpened || this.hasEnded) return []
    if (request.waitMs > 0) this.restless.refresh()
    // A model that still polls will hear of a Halt in this reply.
    clearTimeout(this.deadline)
    this.deadline = undefined
    return this.options.inputs(request.waitMs)
  }

  private setDeadline(seconds: number, message: string): void {
    this.deadline ??= setTimeout(() => this.fail('stuck', message), seconds * 1000)
  }

  private failOnExit(): void {
    if (/out of memory|allocation failed|invalid (table )?size/i.test(this.stderr)) this.failOnMemory()
    else this.fail('other', "The model's process ended unexpectedly.")
  }

  private failOnMemory(): void {
    const { memoryMb } = this.options.limits
    this.fail('memory', `The model needed more than the ${memoryMb} MB of memory that a room may use.`)
  }

  private fail(cause: Crash['cause'], message: string): void {
    if (this.hasEnded) return
    this.end()
    this.options.crashed({ cause, message, details: this.stderr })
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
