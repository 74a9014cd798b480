import { type Agent, Halt, type Job, RuntimeError, type TextLog, type Workspace } from '@bale/engine'
import { CompileError } from '@bale/lang'
import type { AgentKindName } from '@bale/model'
import type { ModelError } from '@bale/protocol'
import { now } from './clock.ts'
import { labelOf, type LogDetails, type ModelLog } from './model-log.ts'

const PROMPTS = { observer: 'observer', turtle: 'turtles', patch: 'patches', link: 'links' }
const MAX_WAITING_COMMANDS = 100
const MAX_ERROR_LENGTH = 10_000

interface Press {
  type: 'press'
  widget: number
  job: Job | null
  released: boolean
}

interface Command {
  type: 'command'
  typedAt: number
  run(): void
}

export interface JobListener {
  commandCenter: TextLog
  log: ModelLog
  failed(error: ModelError): void
  /** A button has come up, or a command has ended. */
  ended(): void
}

/** Buttons and commands take turns in the order they came, a whole pass at a time. */
export class JobQueue {
  private waiting: (Press | Command)[] = []
  private readonly presses = new Map<number, Press>()
  private runningCommands = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly listener: JobListener,
  ) {}

  get isEmpty(): boolean {
    return this.waiting.length === 0
  }

  get pressed(): number[] {
    return [...this.presses.keys()]
  }

  /** The forever buttons that are down and have not been released. */
  get runningForever(): number[] {
    return [...this.presses.values()].filter((press) => this.goesOnForever(press)).map(({ widget }) => widget)
  }

  /** True if nothing waits that will end by itself. */
  get isSettled(): boolean {
    return this.waiting.every((next) => next.type === 'press' && this.goesOnForever(next))
  }

  get hasCommands(): boolean {
    return this.runningCommands > 0 || this.waiting.some(({ type }) => type === 'command')
  }

  addStartup(): void {
    this.addCommand(() => {
      try {
        this.workspace.runStartup()
      } catch (error) {
        this.listener.failed(describe(error))
      }
    })
  }

  press(widget: number): void {
    const button = this.workspace.model.widgets.at(widget)
    if (button?.type !== 'button') return
    const down = this.presses.get(widget)
    if (down) {
      down.released = false
      // A quick second click on a once button counts, as it would had the first been done by then.
      if (button.forever || this.waiting.length >= MAX_WAITING_COMMANDS) return
    }
    const press: Press = { type: 'press', widget, job: null, released: false }
    this.logButton(widget, { action: 'pressed' })
    this.presses.set(widget, press)
    this.waiting.push(press)
  }

  release(widget: number): void {
    const press = this.presses.get(widget)
    if (press) press.released = true
  }

  /** A line for all the agents of a kind, or `only` one of them. */
  type(code: string, agentKind: AgentKindName, only?: Agent): void {
    const { commandCenter } = this.listener
    if (this.waiting.length >= MAX_WAITING_COMMANDS) {
      return commandCenter.append('ERROR: Too many commands are waiting. Press Halt to stop the one that is running.\n')
    }
    this.addCommand(() => {
      commandCenter.append(`${only?.name ?? PROMPTS[agentKind]}> ${code}\n`)
      try {
        if (only?.dead) throw new RuntimeError(`That ${agentKind} is dead.`)
        this.runLine(code, agentKind, only)
      } catch (error) {
        const { message, stack } = describe(error)
        if (error instanceof CompileError) this.logLine(code, agentKind, message)
        // One line says all when the typed code itself has failed.
        const trace = stack.split('\n').length > 2 ? `${stack}\n` : ''
        commandCenter.append(`ERROR: ${message}\n${trace}`)
      }
    })
  }

  /** Runs one pass of the next job, and reports whether that job goes on. @throws Halt */
  runNext(): boolean {
    const next = this.waiting.shift()
    if (next?.type === 'command') next.run()
    if (next?.type !== 'press') return false
    if (this.runPass(next)) {
      this.waiting.push(next)
      return true
    }
    this.logRelease(next)
    if (this.presses.get(next.widget) === next) this.presses.delete(next.widget)
    this.listener.ended()
    return false
  }

  /** Lets the next command, if it has waited this long, run in the middle of a button's `wait`. @throws Halt */
  runOverdueCommand(patienceMs: number): void {
    const [next] = this.waiting
    if (this.runningCommands === 0 && next?.type === 'command' && now() - next.typedAt >= patienceMs) this.runNext()
  }

  /** Forgets every job. What is running ends by the `Halt` that the host throws. */
  clear(): void {
    for (const press of this.presses.values()) {
      press.released = true
      this.logRelease(press)
    }
    this.waiting = []
    this.presses.clear()
  }

  private goesOnForever({ widget, released }: Press): boolean {
    return !released && this.isForever(widget)
  }

  private isForever(widget: number): boolean {
    const button = this.workspace.model.widgets[widget]
    return button.type === 'button' && button.forever
  }

  addCommand(action: () => void): void {
    const run = (): void => {
      this.runningCommands++
      try {
        action()
      } finally {
        this.runningCommands--
        this.listener.ended()
      }
    }
    this.waiting.push({ type: 'command', typedAt: now(), run })
  }

  private runPass(press: Press): boolean {
    if (press.released && press.job) return false
    try {
      press.job ??= this.workspace.startButton(press.widget)
      return press.job.runPass() && !press.released
    } catch (error) {
      this.listener.failed({ ...describe(error), widget: press.widget })
      return false
    }
  }

  private runLine(code: string, agentKind: AgentKindName, only?: Agent): void {
    const job = this.compileLine(code, agentKind, only)
    this.logLine(code, agentKind, 'success')
    job.runPass()
  }

  private compileLine(code: string, agentKind: AgentKindName, only?: Agent): Job {
    try {
      return this.workspace.startCommand(code, agentKind, only)
    } catch (asCommand) {
      if (!(asCommand instanceof CompileError)) throw asCommand
      try {
        return this.workspace.startCommand(`show ${code}`, agentKind, only)
      } catch (asReporter) {
        const isPlainlyReporter = asCommand.message.startsWith('Expected command')
        throw asReporter instanceof CompileError && !isPlainlyReporter ? asCommand : asReporter
      }
    }
  }

  private logLine(code: string, agentKind: AgentKindName, errorMessage: string): void {
    const agentType = agentKind[0].toUpperCase()
    this.listener.log.add('code', { type: 'command center', action: 'compiled', code, agentType, errorMessage })
  }

  private logRelease(press: Press): void {
    const foreverType = press.released ? 'user' : 'code'
    const releaseType = this.isForever(press.widget) ? foreverType : 'once'
    this.logButton(press.widget, { action: 'released', releaseType })
  }

  private logButton(widget: number, details: Omit<LogDetails, 'type'>): void {
    this.listener.log.add('buttons', {
      type: 'button',
      name: labelOf(this.workspace.model.widgets[widget]),
      ...details,
    })
  }
}

/** @throws Halt, which is no error. */
function describe(error: unknown): ModelError {
  if (error instanceof Halt) throw error
  const text = error instanceof Error ? error.message : String(error)
  const isModels = error instanceof RuntimeError || error instanceof CompileError
  const message = (isModels ? text : `Bale could not run this code: ${text}`).slice(0, MAX_ERROR_LENGTH)
  const stack = error instanceof RuntimeError ? error.stackTrace.slice(text.length + 1) : ''
  return { message, stack: stack.slice(0, MAX_ERROR_LENGTH) }
}
