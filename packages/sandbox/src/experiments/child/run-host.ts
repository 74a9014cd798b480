import { cpuUsage } from 'node:process'
import { compileFunction } from 'node:vm'
import { Halt, RuntimeError, TextLog, type ExtensionLibrary, type Host, type Mouse, type Question } from '@bale/engine'
import type { InterpreterReply, InterpreterRequest } from '@bale/engine/interpreters'
import { now } from '../../child/clock.ts'
import { KeptDrawing } from './kept-drawing.ts'
import { callParent } from './parent.ts'
import type { RunFolder } from './run-folder.ts'

const KEPT_OUTPUT_LENGTH = 5000
const REPORT_INTERVAL_MS = 1000

/** Ends a run. Like any `Halt`, it gets past `carefully`. */
export class LimitReached extends Halt {
  constructor(readonly reason: string) {
    super()
  }
}

/** A model's outside world in a queued run: no screen, no user, and a folder that starts anew each time. */
export class RunHost implements Host {
  readonly graphics = new KeptDrawing()
  readonly output = new TextLog(KEPT_OUTPUT_LENGTH)
  readonly extensions: ExtensionLibrary = {
    names: () => callParent('extensionNames'),
    find: (name) => callParent('extensionBundle', name),
  }
  private waitedMs = 0
  private reportedAt = now()
  private limit = { seconds: Infinity, startMs: 0 }

  constructor(readonly files: RunFolder) {}

  /** Code that runs from now on is halted once it has used this much time. */
  allow(seconds: number): void {
    this.limit = { seconds, startMs: this.usedMs() }
  }

  now(): number {
    return now() + this.waitedMs
  }

  poll(): void {
    const { seconds, startMs } = this.limit
    if (this.usedMs() - startMs > seconds * 1000) {
      throw new LimitReached(`The run took more than the ${seconds} seconds that a run may take.`)
    }
    if (now() - this.reportedAt < REPORT_INTERVAL_MS) return
    this.reportedAt = now()
    if (callParent('stillRunning')) throw new Halt()
  }

  /** Nobody is watching, so the clock moves on at once. */
  wait(seconds: number): void {
    this.waitedMs += Math.max(0, Math.min(seconds, this.limit.seconds + 1)) * 1000
    this.poll()
  }

  /** The interpreter's time counts as the run's. */
  interpret(request: InterpreterRequest): InterpreterReply {
    const started = now()
    const reply = callParent('interpret', request)
    this.limit.startMs -= now() - started
    return reply
  }

  print(text: string): void {
    this.output.append(text)
  }

  ask({ type }: Question): boolean {
    if (type !== 'message') throw new RuntimeError("You can't get user input in an experiment.")
    return true
  }

  mouse(): Mouse {
    return { x: 0, y: 0, down: false, inside: false }
  }

  compileFunction(parameters: string[], body: string): (...inputs: unknown[]) => unknown {
    return compileFunction(body, parameters) as (...inputs: unknown[]) => unknown
  }

  clearOutput(): void {}
  updateView(): void {}
  beep(): void {}

  private usedMs(): number {
    const { user, system } = cpuUsage()
    return (user + system) / 1000 + this.waitedMs
  }
}
