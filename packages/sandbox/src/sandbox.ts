import { encodeText } from '@bale/model'
import type { WorldGeometry } from '@bale/paint'
import type { DeviceBatch, Frame, Mark } from '@bale/protocol'
import { RoomCalls } from './control/room-calls.ts'
import { CrashPolicy } from './crash-policy.ts'
import { Drawing, type SavedDrawing } from './drawing/drawing.ts'
import { Inbox } from './inbox.ts'
import { ServerInterpreters } from './interpreters/on-server.ts'
import { isText, Journal } from './journal.ts'
import { DEFAULT_LIMITS, type SandboxLimits } from './limits.ts'
import type {
  Caution,
  Changes,
  EditOutcome,
  Launch,
  ModelSource,
  OpenedModel,
  OpenFailure,
  SandboxEvent,
  SandboxInput,
  SeatInput,
  Snapshot,
} from './messages.ts'
import { type Crash, ModelProcess } from './model-process.ts'
import { servicesFor } from './services.ts'
import { Transfers } from './transfers.ts'
import { type Lender, VirtualFolder } from './virtual-folder.ts'

const NO_CAUTION: Caution = { dropText: false, liftButtons: false }

interface Surroundings {
  /** Put in the model's folder before it opens. */
  files?: ReadonlyMap<string, Uint8Array>
  lender?: Lender
  limits?: Partial<SandboxLimits>
}

export interface SandboxOptions extends Surroundings {
  /** A model file, or a zip of a model's folder. */
  file: { name: string; bytes: Uint8Array }
}

export interface ResumeOptions extends Surroundings {
  checkpoint: Checkpoint
  /** What students did after the checkpoint. */
  journal: SeatInput[]
}

/** A model between two jobs. */
export interface Checkpoint {
  source: ModelSource
  /** Only a model's process reads this. Null until `startup` has ended, and then a restart begins with that. */
  session: Uint8Array | null
  drawing: SavedDrawing | null
}

export interface SandboxListener {
  changes(changes: Changes): void
  snapshot(snapshot: Snapshot): void
  edited?(outcome: EditOutcome): void
  logged?(lines: string[]): void
  devices?(batch: DeviceBatch): void
  /** A checkpoint that was due has been taken, or found impossible. */
  checkpointed?(): void
  /**
   * A new process has taken a crashed one's place. It knows nothing of the audience, who all need snapshots.
   * For a listener without this, the first crash is the last.
   */
  restarted?(model: OpenedModel, message: string, details: string): void
  /** The model has crashed for the last time. `details` is for the server's log. */
  failed(message: string, details: string): void
}

export class OpenError extends Error {
  constructor(readonly failure: OpenFailure) {
    super(failure.message)
  }
}

/**
 * One model in its own capped process, which is started again from a checkpoint if it crashes. Nothing that the model
 * does can throw in, or block, the caller.
 */
export class Sandbox {
  readonly folder: VirtualFolder
  readonly calls = new RoomCalls((input) => !this.closed && this.send(input))
  readonly transfers = new Transfers((input) => this.send(input))
  private readonly limits: SandboxLimits
  private readonly drawing: Drawing
  private readonly interpreters = new ServerInterpreters()
  private readonly crashes = new CrashPolicy()
  private process: ModelProcess
  private inbox = new Inbox()
  private journal = new Journal()
  private listener: SandboxListener | null = null
  private opening: { resolve(model: OpenedModel): void; reject(error: OpenError): void } | null = null
  /** Blank until the model has opened. */
  private source: ModelSource = { fileName: '', text: '', includes: {} }
  private checkpoint: Checkpoint = { source: this.source, session: null, drawing: null }
  private lastCrash = { message: '', details: '' }
  private mirrorView = true
  private closed = false

  /** Settles once the model has compiled, or with an `OpenError`. It begins to run when `start` is called. */
  readonly opened = new Promise<OpenedModel>((resolve, reject) => (this.opening = { resolve, reject }))
  private release: () => void = () => {}
  private readonly started = new Promise<void>((resolve) => (this.release = resolve))

  /** @throws FolderError if the files do not fit. */
  constructor(options: SandboxOptions | ResumeOptions) {
    this.limits = { ...DEFAULT_LIMITS, ...options.limits }
    this.folder = new VirtualFolder(this.limits.folderMb, options.lender)
    for (const [path, bytes] of options.files ?? []) this.folder.write(path, bytes)
    this.drawing = new Drawing(this.limits.memoryMb, () => this.announce({}, this.drawing.takeNewMarks()))
    this.process =
      'file' in options
        ? this.launch(options.file, { session: null, caution: NO_CAUTION })
        : this.resume(options.checkpoint, options.journal, NO_CAUTION)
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
      this.process.expectHalt()
      this.transfers.giveUp('Halt has stopped the export or import.')
      this.calls.giveUp('model halted by user')
    }
    const isTaken = this.inbox.add(input)
    if (isTaken && 'seat' in input) this.journal.add(input)
    return isTaken
  }

  /** With the folder's files, all that another sandbox needs to carry on from here. */
  save(): Pick<ResumeOptions, 'checkpoint' | 'journal'> {
    return { checkpoint: this.checkpoint, journal: this.journal.inputs }
  }

  close(): void {
    if (this.closed) return
    this.closed = true
    this.process.end()
    this.transfers.giveUp('The room has closed.')
    this.calls.giveUp('The room has closed.')
    this.drawing.close()
    this.interpreters.stopAll()
    this.inbox.hurry()
    this.release()
    this.opening?.reject(new OpenError({ error: 'model-failed', message: 'The model was closed while it opened.' }))
  }

  private launch(file: SandboxOptions['file'], launch: Omit<Launch, 'memoryMb'>): ModelProcess {
    const { limits, inbox } = this
    this.interpreters.stopAll()
    return new ModelProcess({
      limits,
      services: servicesFor(
        file,
        { ...launch, memoryMb: limits.memoryMb },
        this.folder,
        this.drawing,
        this.interpreters,
      ),
      handle: (event) => this.handle(event),
      crashed: (crash) => this.recover(crash),
      inputs: async (waitMs) => {
        await this.started
        await this.drawing.caughtUp()
        return inbox.take(waitMs)
      },
    })
  }

  private resume(checkpoint: Checkpoint, journal: SeatInput[], caution: Caution): ModelProcess {
    const { source, session, drawing } = (this.checkpoint = checkpoint)
    this.inbox.hurry()
    this.inbox = new Inbox()
    this.journal = new Journal()
    for (const input of journal) if (!(caution.dropText && isText(input))) this.send(input)
    this.drawing.restore(drawing)
    const file = { name: source.fileName, bytes: encodeText(source.text) }
    return this.launch(file, { includes: source.includes, session, caution })
  }

  private recover(crash: Crash): void {
    const { details } = crash
    this.transfers.giveUp(crash.message)
    this.calls.giveUp(crash.message)
    if (!this.listener?.restarted) return this.fail({ error: 'model-failed', message: crash.message }, details)
    const { caution, message } = this.crashes.judge(crash)
    if (!caution) return this.fail({ error: 'model-failed', message }, details)
    this.lastCrash = { message, details }
    this.process = this.resume(this.checkpoint, this.journal.inputs, caution)
  }

  private fail(failure: OpenFailure, details: string): void {
    this.opening?.reject(new OpenError(failure))
    this.close()
    this.listener?.failed(failure.message, details)
  }

  private handle(event: SandboxEvent): void {
    switch (event.type) {
      case 'opened':
        return this.takeOpened(event.model)
      case 'refused': {
        const message = `The model stopped, and could not be started again: ${event.failure.message}`
        return this.fail(this.opening ? event.failure : { ...event.failure, message }, '')
      }
      case 'edited':
        return this.takeEdit(event.outcome)
      case 'controlled':
        return this.calls.settle(event.id, event.outcome)
      case 'transferred':
        return this.transfers.settle(event.id, event.outcome)
      case 'checkpoint':
        if (event.session) {
          this.checkpoint = { source: this.source, session: event.session, drawing: this.drawing.save() }
          this.journal.forgetFirst(event.seatInputsHeard)
        }
        return this.listener?.checkpointed?.()
      case 'devices':
        return this.listener?.devices?.(event.batch)
      case 'log':
        return this.listener?.logged?.(event.lines)
      case 'changes':
        this.mirrorView = event.mirrorView
        return this.announce(event.changes, event.viewUpdated ? this.drawing.takeNewMarks() : [])
      case 'snapshot':
        return this.announceSnapshot(event.snapshot)
      default:
        return this.drawing.record(event)
    }
  }

  private takeOpened(model: OpenedModel): void {
    this.drawing.shapes = model.shapes
    this.source = model.source
    this.checkpoint = { ...this.checkpoint, source: model.source }
    if (this.opening) this.opening.resolve(model)
    else this.listener?.restarted?.(model, this.lastCrash.message, this.lastCrash.details)
    this.opening = null
  }

  private takeEdit(outcome: EditOutcome): void {
    if ('model' in outcome) {
      const { source, shapes } = outcome.model
      // A world is restored into the code that it was saved from, but it does not care where a widget stands.
      if (!outcome.recompiled && this.checkpoint.source === this.source)
        this.checkpoint = { ...this.checkpoint, source }
      this.source = source
      this.drawing.shapes = shapes
    }
    this.listener?.edited?.(outcome)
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
}

function withMarks(frame: Frame | undefined, marks: Mark[]): Frame {
  return { ...frame, marks }
}
