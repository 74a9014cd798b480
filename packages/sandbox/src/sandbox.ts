import type { ChildProcess } from 'node:child_process'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { WorldGeometry } from '@bale/paint'
import type { Frame, Mark } from '@bale/protocol'
import { Drawing } from './drawing/drawing.ts'
import { installedExtensions } from './extensions.ts'
import { frameMessage, readMessages } from './framing.ts'
import { Inbox } from './inbox.ts'
import { DEFAULT_LIMITS, MEGABYTE, type SandboxLimits } from './limits.ts'
import { watchMemory } from './memory-watch.ts'
import type {
  CallResult,
  Changes,
  ChildRequest,
  EditOutcome,
  OpenedModel,
  OpenFailure,
  ParentServices,
  SandboxEvent,
  SandboxInput,
  Snapshot,
} from './messages.ts'
import { lowerPriority, spawnModelProcess } from './spawn.ts'
import { type Lender, VirtualFolder } from './virtual-folder.ts'

const MAX_MESSAGE_BYTES = 128 * MEGABYTE
const KEPT_STDERR_LENGTH = 8000
/** A model whose request holds the parent for longer than this rests afterwards, to leave time for other rooms. */
const FAIR_TURN_MS = 40
/** A model that computes this long without a rest gives way, from then on, to the server and to other rooms. */
const RESTLESS_MS = 10_000

export interface SandboxOptions {
  /** A model file, or a zip of a model's folder. */
  file: { name: string; bytes: Uint8Array }
  lender?: Lender
  limits?: Partial<SandboxLimits>
}

export interface SandboxListener {
  changes(changes: Changes): void
  snapshot(snapshot: Snapshot): void
  edited?(outcome: EditOutcome): void
  /** The process has ended by itself or for breaking a limit. `details` is for the server's log. */
  failed(message: string, details: string): void
}

export class OpenError extends Error {
  constructor(readonly failure: OpenFailure) {
    super(failure.message)
  }
}

type Asynchronous<Services> = {
  [Name in keyof Services]: Services[Name] extends (...inputs: infer Inputs) => infer Result
    ? (...inputs: Inputs) => Result | Promise<Result>
    : never
}

/** One model in its own capped process. Nothing that the model does can throw in, or block, the caller. */
export class Sandbox {
  readonly folder: VirtualFolder
  private readonly limits: SandboxLimits
  private readonly process: ChildProcess
  private readonly inbox = new Inbox()
  private readonly drawing: Drawing
  private readonly services: Asynchronous<ParentServices>
  private readonly stopWatchingMemory: () => void
  private readonly restless = setTimeout(() => lowerPriority(this.process), RESTLESS_MS).unref()
  private listener: SandboxListener | null = null
  private opening: { resolve(model: OpenedModel): void; reject(error: OpenError): void } | null = null
  private deadline: NodeJS.Timeout | undefined
  private mirrorView = true
  private stderr = ''
  private closed = false

  /** Settles once the model has compiled, or with an `OpenError`. It runs `startup` when `start` is called. */
  readonly opened = new Promise<OpenedModel>((resolve, reject) => (this.opening = { resolve, reject }))
  private release: () => void = () => {}
  private readonly started = new Promise<void>((resolve) => (this.release = resolve))

  constructor(options: SandboxOptions) {
    this.limits = { ...DEFAULT_LIMITS, ...options.limits }
    const folder = (this.folder = new VirtualFolder(this.limits.folderMb, options.lender))
    const drawing = (this.drawing = new Drawing(this.limits.memoryMb, () => this.showMarks()))
    this.services = {
      modelFile: () => options.file,
      exists: (path) => folder.exists(path),
      read: (path) => folder.read(path),
      write: (path, bytes) => folder.write(path, bytes),
      append: (path, bytes) => folder.append(path, bytes),
      delete: (path) => folder.delete(path),
      makeFolder: () => {},
      drawingPng: () => drawing.png(),
      viewPng: (view) => drawing.viewPng(view),
      decodeImage: (bytes) => drawing.decodeImage(bytes),
      extensionNames: () => installedExtensions.names(),
      extensionBundle: (name) => installedExtensions.find(name),
      encodeImage: (image, format) => drawing.encodeImage(image, format),
      checkImage: (bytes) => drawing.decodeImage(bytes).then(() => {}),
    }

    const child = (this.process = spawnModelProcess(this.limits.memoryMb))
    child.stderr?.on(
      'data',
      (text: Buffer) => (this.stderr = `${this.stderr}${String(text)}`.slice(-KEPT_STDERR_LENGTH)),
    )
    child.on('error', (error) => this.fail(`The model's process could not start: ${error.message}`))
    child.on('close', () => this.failOnExit())
    this.stopWatchingMemory = watchMemory(child.pid, this.limits.memoryMb, () => this.failOnMemory())
    this.setDeadline(this.limits.openSeconds, `The model took more than ${this.limits.openSeconds} seconds to open.`)
    if (child.pid !== undefined) void this.serve(child.stdio[3] as Duplex)
  }

  get pid(): number | undefined {
    return this.process.pid
  }

  /** The world's bounds, once the model has opened. */
  get geometry(): WorldGeometry | null {
    return this.drawing.geometry
  }

  start(listener: SandboxListener): void {
    this.listener = listener
    this.release()
  }

  /** Reports false if the model is too far behind to take the input. */
  send(input: SandboxInput): boolean {
    if (input.type === 'halt') {
      this.setDeadline(this.limits.haltSeconds, 'The model did not answer Halt, so it was ended.')
    }
    return this.inbox.add(input)
  }

  close(): void {
    if (this.closed) return
    this.closed = true
    clearTimeout(this.deadline)
    clearTimeout(this.restless)
    this.stopWatchingMemory()
    this.process.kill('SIGKILL')
    this.drawing.close()
    this.inbox.hurry()
    this.release()
    this.opening?.reject(new OpenError({ error: 'model-failed', message: 'The model was closed while it opened.' }))
  }

  private async serve(pipe: Duplex): Promise<void> {
    // A broken pipe means that the process has ended, and its `close` event tells why.
    pipe.on('error', () => {})
    try {
      for await (const message of readMessages(pipe, MAX_MESSAGE_BYTES)) {
        if (this.closed) return
        const request = message as ChildRequest
        const began = performance.now()
        const reply = request.type === 'call' ? this.call(request) : this.exchange(request)
        const turn = performance.now() - began
        pipe.write(frameMessage(await reply))
        if (turn > FAIR_TURN_MS) await sleep(turn)
      }
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) this.fail(messageOf(error))
      else this.process.kill('SIGKILL')
    }
  }

  private async call(request: ChildRequest & { type: 'call' }): Promise<CallResult> {
    try {
      if (!Object.hasOwn(this.services, request.service)) throw new Error(`There is no service ${request.service}.`)
      return { value: await Reflect.apply(this.services[request.service], undefined, request.inputs) }
    } catch (error) {
      return { error: messageOf(error) }
    }
  }

  private async exchange(request: ChildRequest & { type: 'exchange' }): Promise<SandboxInput[]> {
    if (request.residentBytes > this.limits.memoryMb * MEGABYTE) this.failOnMemory()
    for (const event of request.events) if (!this.closed) this.handle(event)
    if (this.opening || this.closed) return []
    if (request.waitMs > 0) this.restless.refresh()
    // A model that still polls will hear of a Halt in this reply.
    this.clearDeadline()
    await this.started
    await this.drawing.caughtUp()
    return this.inbox.take(request.waitMs)
  }

  private handle(event: SandboxEvent): void {
    switch (event.type) {
      case 'opened':
        this.drawing.shapes = event.model.shapes
        this.opening?.resolve(event.model)
        this.opening = null
        return
      case 'refused':
        this.opening?.reject(new OpenError(event.failure))
        return this.close()
      case 'edited':
        if ('model' in event.outcome) this.drawing.shapes = event.outcome.model.shapes
        return this.listener?.edited?.(event.outcome)
      case 'changes':
        this.mirrorView = event.mirrorView
        return this.announce(event.changes, event.viewUpdated ? this.drawing.takeNewMarks() : [])
      case 'snapshot':
        return this.announceSnapshot(event.snapshot)
      default:
        return this.drawing.record(event)
    }
  }

  private showMarks(): void {
    this.announce({}, this.drawing.takeNewMarks())
  }

  private announce(changes: Changes, marks: Mark[]): void {
    if (marks.length > 0) {
      changes.teacher = { ...changes.teacher, frame: withMarks(changes.teacher?.frame, marks) }
      if (this.mirrorView) changes.classFrame = withMarks(changes.classFrame, marks)
    }
    this.listener?.changes(changes)
  }

  private announceSnapshot(snapshot: Snapshot): void {
    const marks = this.drawing.shownMarks()
    if (marks.length > 0) {
      if (snapshot.teacher) snapshot.teacher.frame.marks = marks
      if (snapshot.mirrorView) snapshot.classFrame.marks = marks
    }
    this.listener?.snapshot(snapshot)
  }

  private setDeadline(seconds: number, message: string): void {
    this.deadline ??= setTimeout(() => this.fail(message), seconds * 1000)
  }

  private clearDeadline(): void {
    clearTimeout(this.deadline)
    this.deadline = undefined
  }

  private failOnExit(): void {
    if (/out of memory|allocation failed|invalid (table )?size/i.test(this.stderr)) this.failOnMemory()
    else this.fail("The model's process ended unexpectedly.")
  }

  private failOnMemory(): void {
    this.fail(`The model needed more than the ${this.limits.memoryMb} MB of memory that a room may use.`)
  }

  private fail(message: string): void {
    if (this.closed) return
    this.opening?.reject(new OpenError({ error: 'model-failed', message }))
    this.close()
    this.listener?.failed(message, this.stderr)
  }
}

function withMarks(frame: Frame | undefined, marks: Mark[]): Frame {
  return { ...frame, marks }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
