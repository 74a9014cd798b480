import type { ChildProcess } from 'node:child_process'
import { constants, getPriority } from 'node:os'
import type { Duplex } from 'node:stream'
import { Painter } from '../drawing/painter.ts'
import { installedExtensions } from '../extensions.ts'
import { ServerInterpreters } from '../interpreters/on-server.ts'
import { frameMessage, readMessages } from '../framing.ts'
import { DEFAULT_LIMITS, MEGABYTE } from '../limits.ts'
import { watchMemory } from '../memory-watch.ts'
import type { CallResult } from '../messages.ts'
import { OpenError, type SandboxOptions } from '../sandbox.ts'
import { lowerPriority, spawnModelProcess } from '../spawn.ts'
import type { ExperimentServices, RunLimits, ServiceCall, Task, Tasks } from './messages.ts'

const MAX_MESSAGE_BYTES = 256 * MEGABYTE
const KEPT_STDERR_LENGTH = 8000

export interface ExperimentSandboxOptions {
  source: Pick<SandboxOptions, 'file'> & { files?: ReadonlyMap<string, Uint8Array> }
  limits: RunLimits
  /** As for the `nice` command: how far below this process's priority the model's is. */
  nice: number
}

/** The process has ended in the middle of a task. */
export class SandboxEnded extends Error {
  constructor(
    message: string,
    /** False if something else may have ended it, so that the same task could go well another time. */
    readonly brokeLimit: boolean,
  ) {
    super(message)
  }
}

type Services = {
  [Name in keyof ExperimentServices]: (...inputs: Parameters<ExperimentServices[Name]>) => unknown
}

/** One model in its own capped process, which checks and runs experiments on it, one task at a time. */
export class ExperimentSandbox {
  private readonly process: ChildProcess
  private readonly painter: Painter
  private readonly services: Services
  private readonly stopWatchingMemory: () => void
  private readonly limits: RunLimits
  private pending: { task: Task; resolve(result: unknown): void; reject(error: Error): void } | null = null
  /** Set while the child waits for a task. */
  private handOver: ((task: Task) => void) | null = null
  private readonly interpreters = new ServerInterpreters()
  private isHaltWanted = false
  private hasOpened = false
  private watchdog: NodeJS.Timeout | undefined
  private stderr = ''
  private ending: Error | null = null

  constructor({ source, limits, nice }: ExperimentSandboxOptions) {
    this.limits = limits
    const painter = (this.painter = new Painter(limits.memoryMb))
    this.services = {
      modelFile: () => source.file,
      limits: () => limits,
      otherFiles: () => [...(source.files ?? [])],
      interpret: (request) => this.interpreters.handle(request),
      extensionNames: () => installedExtensions.names(),
      extensionBundle: (name) => installedExtensions.find(name),
      drawingPng: (drawing) => painter.run('drawingPng', drawing),
      viewPng: (drawing, view) => painter.run('viewPng', drawing, view),
      decodeImage: (bytes) => painter.run('decodeImage', bytes),
      encodeImage: (image, format) => painter.run('encodeImage', image, format),
      nextTask: (result) => this.nextTask(result),
      refuse: (failure) => this.end(new OpenError(failure)),
      stillRunning: () => {
        this.watchdog?.refresh()
        return this.isHaltWanted
      },
    }

    const child = (this.process = spawnModelProcess(limits.memoryMb, 'experiment'))
    lowerPriority(child, Math.min(getPriority() + nice, constants.priority.PRIORITY_LOW))
    child.stderr?.on('data', (text: Buffer) => (this.stderr = (this.stderr + String(text)).slice(-KEPT_STDERR_LENGTH)))
    child.on('error', (error) => this.end(new Error(`A model's process could not start: ${error.message}`)))
    child.on('close', () => this.endOnExit())
    this.stopWatchingMemory = watchMemory(child.pid, limits.memoryMb, () => this.endOnMemory())
    if (child.pid !== undefined) void this.serve(child.stdio[3] as Duplex)
  }

  get pid(): number | undefined {
    return this.process.pid
  }

  get hasEnded(): boolean {
    return this.ending !== null
  }

  /** @throws OpenError or SandboxEnded, after either of which the sandbox is of no more use. */
  async perform<Name extends keyof Tasks>(
    name: Name,
    ...inputs: Parameters<Tasks[Name]>
  ): Promise<ReturnType<Tasks[Name]>> {
    if (this.ending) throw this.ending
    const task = { name, inputs }
    this.isHaltWanted = false
    // The child keeps to the time limit itself. This is for one that is stuck where it cannot look at the clock.
    const seconds = DEFAULT_LIMITS.openSeconds + (name === 'run' || name === 'control' ? this.limits.seconds : 0)
    const stuck = (): void => this.end(new SandboxEnded(`The model did not answer for ${seconds} seconds.`, true))
    this.watchdog = setTimeout(stuck, seconds * 1000)
    try {
      return (await new Promise((resolve, reject) => {
        this.pending = { task, resolve, reject }
        this.handOver?.(task)
        this.handOver = null
      })) as ReturnType<Tasks[Name]>
    } finally {
      clearTimeout(this.watchdog)
      this.watchdog = undefined
      this.pending = null
    }
  }

  /** Halts the code of the present task, within a second. */
  halt(): void {
    this.isHaltWanted = true
  }

  close(): void {
    this.end(new SandboxEnded('The run was stopped.', false))
  }

  private nextTask(result: unknown): Task | Promise<Task> {
    const isFirstCall = !this.hasOpened
    this.hasOpened = true
    if (isFirstCall && this.pending) return this.pending.task
    this.pending?.resolve(result)
    return new Promise((resolve) => (this.handOver = resolve))
  }

  private async serve(pipe: Duplex): Promise<void> {
    // A broken pipe means that the process has ended, and its `close` event tells why.
    pipe.on('error', () => {})
    try {
      for await (const call of readMessages(pipe, MAX_MESSAGE_BYTES)) {
        pipe.write(frameMessage(await this.answer(call as ServiceCall)))
      }
    } catch {
      this.process.kill('SIGKILL')
    }
  }

  private async answer({ service, inputs }: ServiceCall): Promise<CallResult> {
    try {
      if (!Object.hasOwn(this.services, service)) throw new Error(`There is no service ${service}.`)
      return { value: await Reflect.apply(this.services[service], undefined, inputs) }
    } catch (error) {
      return { error: (error as Error).message }
    }
  }

  private endOnExit(): void {
    if (/out of memory|allocation failed|invalid (table )?size/i.test(this.stderr)) this.endOnMemory()
    else this.end(new SandboxEnded("The model's process ended unexpectedly.", false))
  }

  private endOnMemory(): void {
    this.end(new SandboxEnded(`The model needed more than the ${this.limits.memoryMb} MB that a run may use.`, true))
  }

  private end(reason: Error): void {
    if (this.ending) return
    this.ending = reason
    this.stopWatchingMemory()
    this.process.kill('SIGKILL')
    this.painter.close()
    this.interpreters.stopAll()
    this.pending?.reject(reason)
  }
}
