import type { Model } from '@bale/model'
import type { Draft, DraftProblem, EditReply, EditRequest } from '@bale/protocol'
import { failureOf } from '@bale/widgets/api'
import { History } from './history.ts'
import {
  changedParts,
  isSameSource,
  mergeSources,
  type Original,
  readDraft,
  type Source,
  writeDraft,
} from './source.ts'

/** Typing reaches the room's draft once it has paused this long. */
const TYPING_PAUSE_MS = 700
const RETRY_MS = 3000

/** The room's end of the store. Both calls throw if the server cannot be reached or refuses. */
export interface DraftRoom {
  fetchDraft(): Promise<Draft>
  sendEdit(edit: EditRequest): Promise<EditReply>
}

export interface EditState extends Source {
  /** True if it holds work that has been neither downloaded nor saved to the Commons. */
  unsaved: boolean
  /** True while the room lacks an edit. */
  unsent: boolean
  /** True from a call of `run` that has something to run until the room answers. */
  starting: boolean
  /** Why the last edit has not reached the room, if it has not. It is tried again. */
  sendFailure: string
}

/** The edited model, as a store that React subscribes to. It keeps the room's draft in step. */
export class ModelStore {
  private state: EditState
  /** What the room has. Only the store changes it. */
  shared: { source: Source; original: Original; revision: number; unsaved: boolean }
  /** What was last opened or saved, if that is known. */
  private saved: Source | null
  private problem: DraftProblem | null = null
  private wantsRun = false
  private runRequests = 0
  private hasRun = true
  private exchanges: Promise<void> = Promise.resolve()
  private timer: ReturnType<typeof setTimeout> | undefined
  private readonly histories = new Map<keyof Model, History<Model[keyof Model]>>()
  private readonly listeners = new Set<() => void>()

  /** @throws ModelFileError */
  constructor(
    private readonly room: DraftRoom,
    draft: Draft,
  ) {
    this.shared = { ...readDraft(draft), revision: draft.revision, unsaved: draft.unsaved }
    this.saved = draft.unsaved ? null : this.shared.source
    // An earlier page may have left typing in the draft.
    this.hasRun = draft.revision === 0
    this.state = { ...this.shared.source, unsaved: draft.unsaved, unsent: false, starting: false, sendFailure: '' }
  }

  readonly getState = (): EditState => this.state

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Changes parts of the model, each with a step in its own history, and runs the result. */
  edit(parts: Partial<Model>): Promise<DraftProblem | null> {
    const before = this.state.model
    const model = { ...before, ...parts }
    for (const part of changedParts(before, model)) this.historyOf(part).record(before[part])
    this.change({ model })
    return this.run()
  }

  /** For editors with an undo of their own. The room keeps the change, and runs it at the next `run`. */
  type(change: Partial<Source>): void {
    this.forgetHistories(change.model ?? this.state.model)
    this.change(change)
    this.sendIn(TYPING_PAUSE_MS)
  }

  /** Has the room run the model as it now is. Reports why it cannot, if it cannot. */
  async run(): Promise<DraftProblem | null> {
    this.runRequests++
    this.wantsRun ||= !this.hasRun || this.problem !== null
    if (this.wantsRun) this.change({ starting: true })
    await this.inTurn(() => this.send())
    return this.state.sendFailure ? { message: this.state.sendFailure } : this.problem
  }

  canUndo(part: keyof Model): boolean {
    return this.historyOf(part).canUndo
  }

  canRedo(part: keyof Model): boolean {
    return this.historyOf(part).canRedo
  }

  undo(part: keyof Model): void {
    this.travel(part, 'undo')
  }

  redo(part: keyof Model): void {
    this.travel(part, 'redo')
  }

  /** Call when `source` has been downloaded or saved. */
  markSaved(source: Source): void {
    this.saved = source
    this.change({})
    this.sendIn(0)
  }

  /** Takes back edits that an earlier page made when the room had `base`, as far as the room lacks them. */
  recover(edited: Source, base: { source: Source; revision: number }): void {
    const recovered = mergeSources(this.commonBase(base, this.shared), edited, this.state)
    if (isSameSource(recovered, this.state)) return
    this.type(recovered)
    void this.run()
  }

  /** Takes in what has changed in the room: another console's edit if `revision` is new, or else included files. */
  refresh(revision?: number): Promise<void> {
    return this.inTurn(async () => {
      if (revision === undefined || revision !== this.shared.revision) await this.fetch()
    })
  }

  /** A room that has restarted may have gone back to an older draft. All that differs from it is then an edit. */
  private commonBase(known: { source: Source; revision: number }, now: { source: Source; revision: number }): Source {
    return now.revision < known.revision ? now.source : known.source
  }

  private travel(part: keyof Model, direction: 'undo' | 'redo'): void {
    const { model } = this.state
    this.change({ model: { ...model, [part]: this.historyOf(part)[direction](model[part]) } })
    void this.run()
  }

  private historyOf(part: keyof Model): History<Model[keyof Model]> {
    const history = this.histories.get(part) ?? new History()
    this.histories.set(part, history)
    return history
  }

  /** Undoing an older step would silently undo this change too. */
  private forgetHistories(next: Model): void {
    for (const part of changedParts(this.state.model, next)) this.histories.delete(part)
  }

  private change(change: Partial<EditState>): void {
    const next = { ...this.state, ...change }
    if (!isSameSource(next, this.state)) this.hasRun = false
    const unsaved = !this.saved || !isSameSource(next, this.saved)
    const unsent = unsaved !== this.shared.unsaved || !isSameSource(next, this.shared.source)
    this.state = { ...next, unsaved, unsent }
    for (const listener of this.listeners) listener()
  }

  private sendIn(milliseconds: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.inTurn(() => this.send()), milliseconds)
  }

  private inTurn(exchange: () => Promise<void>): Promise<void> {
    return (this.exchanges = this.exchanges.then(exchange).catch((error: unknown) => {
      this.change({ sendFailure: failureOf(error).message, starting: false })
      this.sendIn(RETRY_MS)
    }))
  }

  private async send(): Promise<void> {
    const { fileName, model, includes, unsaved, unsent } = this.state
    const [run, runRequests] = [this.wantsRun, this.runRequests]
    if (!unsent && !run) return this.change({ sendFailure: '' })
    const source = { fileName, model, includes }
    const { original, revision } = this.shared
    const reply = await this.room.sendEdit({ ...writeDraft(source, original), revision, unsaved, run })
    if (!reply.taken) {
      await this.fetch()
      return this.send()
    }
    this.shared = { source, original, revision: reply.revision, unsaved }
    this.problem = reply.problem
    this.hasRun ||= run && isSameSource(source, this.state)
    // A call of `run` that came meanwhile may be for a later edit.
    this.wantsRun &&= this.runRequests > runRequests && !this.hasRun
    this.change({ sendFailure: '', starting: this.wantsRun })
  }

  private async fetch(): Promise<void> {
    const draft = await this.room.fetchDraft()
    const theirs = readDraft(draft)
    const isOwn = draft.revision === this.shared.revision
    const base = this.commonBase(this.shared, { ...theirs, revision: draft.revision })
    // Reading a file back may respell what this console wrote, which is no edit.
    const source = isOwn ? { ...base, includes: theirs.source.includes } : theirs.source
    const merged = mergeSources(base, this.state, source)
    this.shared = { source, original: theirs.original, revision: draft.revision, unsaved: draft.unsaved }
    if (!draft.unsaved) this.saved = source
    this.forgetHistories(merged.model)
    this.change(merged)
    if (this.state.unsent) this.sendIn(TYPING_PAUSE_MS)
  }
}
