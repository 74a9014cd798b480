import { formatValue, type Value, type Workspace } from '@bale/engine'
import { viewOf } from '@bale/model'
import { type Frame, type PlotUpdate, ViewEncoder } from '@bale/protocol'
import type { Changes, ModelState, SeatId, Snapshot } from '../messages.ts'
import type { ChildPanels } from './child-panels.ts'
import { now } from './clock.ts'
import type { ConsoleFeed } from './console-feed.ts'
import type { ParentLink } from './parent-link.ts'
import { PlotFeed } from './plot-feed.ts'
import type { RemoteGraphics } from './remote-services.ts'
import { Students } from './students.ts'

const SLOWEST_FRAME_RATE = 10
const FASTEST_FRAME_RATE = 60
/** A paced model's ticks come a little early or late, and none should miss its frame for that. */
const FRAME_SLACK_MS = 4
/** When the model is hurrying, frames take at most this share of the time. */
const HURRIED_FRAME_SHARE = 0.05
const NORMAL_FRAME_SHARE = 0.5
/** Each student's copy of a frame costs the server a write, so a very large class gets fewer frames. */
const CLASS_FRAMES_PER_SECOND = 5000
const STUDENT_INTERVAL_MS = 10
const MAX_LABEL_LENGTH = 1000

export const labelText = (label: unknown): string => formatValue(label as Value).slice(0, MAX_LABEL_LENGTH)

export interface PublisherOptions {
  children: ChildPanels
  workspace: Workspace
  link: ParentLink
  graphics: RemoteGraphics
  console: ConsoleFeed
  state(): ModelState
}

/** The send clock. It compares the model with what was last sent, so the model's own pace costs viewers nothing. */
export class Publisher {
  readonly students: Students
  teacherPresent = false
  /** The teacher's switch, which freezes the view as `no-display` does. */
  viewUpdates = true
  /** Whether anything may have changed since the last frame. */
  stale = true
  /** Whether the model has reached a state of the view that is worth showing. */
  viewStale = true

  private readonly encoder = new ViewEncoder({
    labelText,
  })
  private readonly plotFeeds: PlotFeed[]
  private readonly frameIntervalMs: number
  private readonly clientsHaveView: boolean
  private nextFrameAt = 0
  private nextStudentsAt = 0

  constructor(private readonly options: PublisherOptions) {
    const { model, plots, hubnet } = options.workspace
    this.students = new Students(hubnet)
    this.plotFeeds = plots.all.map((plot) => new PlotFeed(plot, model.widgets.indexOf(plot.widget)))
    this.frameIntervalMs = 1000 / Math.min(Math.max(viewOf(model).frameRate, SLOWEST_FRAME_RATE), FASTEST_FRAME_RATE)
    this.clientsHaveView = model.clientWidgets.some((widget) => widget.type === 'view')
  }

  get showsView(): boolean {
    return this.viewUpdates && this.options.workspace.runtime.isDisplayOn
  }

  get frameDueAt(): number {
    return this.stale ? this.nextFrameAt : Infinity
  }

  get studentsDueAt(): number {
    return this.students.haveChanges ? this.nextStudentsAt : Infinity
  }

  publishFrame(): void {
    const began = now()
    const { console, graphics } = this.options
    const isWatched = this.teacherPresent || (this.students.arePresent && this.classSeesView)
    const viewUpdated = this.viewStale && isWatched && this.showsView
    const view = viewUpdated ? this.viewChange() : null
    const plots = this.plotFeeds
      .filter((feed) => this.teacherPresent || (this.students.arePresent && this.isMirrored(feed.plot)))
      .flatMap((feed) => feed.takeChange() ?? [])

    const state = this.options.state()
    const changes: Changes = this.studentChanges()
    const teacher = console.takeChanges(state)
    const frame = frameOf(view, plots)
    if (frame && this.teacherPresent) teacher.frame = frame
    const children = this.teacherPresent ? this.options.children.takeChanges() : []
    if (children.length > 0) teacher.children = children
    if (Object.keys(teacher).length > 0) changes.teacher = teacher
    const classFrame = frameOf(
      this.classSeesView ? view : null,
      plots.filter((plot) => this.isMirrored(plot)),
    )
    if (classFrame) changes.classFrame = classFrame
    if (viewUpdated) graphics.postMarks()
    this.post(changes, viewUpdated)

    this.stale = false
    const leastInterval = (now() - began) / (state.speed > 0 ? HURRIED_FRAME_SHARE : NORMAL_FRAME_SHARE)
    const classInterval = classFrame ? (1000 * this.students.count) / CLASS_FRAMES_PER_SECOND : 0
    this.nextFrameAt =
      began + Math.max(Math.max(this.frameIntervalMs, classInterval) - FRAME_SLACK_MS, Math.min(leastInterval, 1000))
  }

  /** Students' own screens do not wait for a frame. */
  publishStudents(): void {
    this.post(this.studentChanges(), false)
  }

  publishSnapshot(forTeacher: boolean, seats: SeatId[]): void {
    const { console, link } = this.options
    // A snapshot is what was last sent, so first everything is sent.
    this.publishFrame()
    if (this.encoder.sent.sequence === 0) this.viewChange()
    const view = this.encoder.snapshot()
    const plots = this.plotFeeds.filter((feed) => forTeacher || this.isMirrored(feed.plot)).map((feed) => feed.whole())
    const snapshot: Snapshot = {
      mirrorView: this.classSeesView,
      classFrame:
        frameOf(
          this.classSeesView ? view : null,
          plots.filter((plot) => this.isMirrored(plot)),
        ) ?? {},
      students: this.students.wholeScreens(seats),
    }
    if (forTeacher) {
      const texts = { output: console.output.text, commandCenter: console.commandCenter.text }
      snapshot.teacher = {
        ...this.options.state(),
        ...texts,
        children: this.options.children.whole(),
        frame: { view, plots },
      }
    }
    link.post({ type: 'snapshot', snapshot })
  }

  private get classSeesView(): boolean {
    return this.clientsHaveView && this.options.workspace.hubnet.mirrorView
  }

  private isMirrored({ name }: { name: string }): boolean {
    return this.options.workspace.hubnet.isMirrored(name)
  }

  private viewChange(): Uint8Array | null {
    this.viewStale = false
    const change = this.encoder.diff(this.options.workspace.world)
    this.students.forgetAgentsMissingFrom(this.encoder.sent)
    return change
  }

  private studentChanges(): Changes {
    if (this.students.haveChanges) this.nextStudentsAt = now() + STUDENT_INTERVAL_MS
    return this.students.takeChanges(() =>
      this.plotFeeds.filter((feed) => this.isMirrored(feed.plot)).map((feed) => feed.blank()),
    )
  }

  private post(changes: Changes, viewUpdated: boolean): void {
    if (!viewUpdated && Object.keys(changes).length === 0) return
    this.options.link.post({ type: 'changes', changes, viewUpdated, mirrorView: this.classSeesView })
  }
}

function frameOf(view: Uint8Array | null, plots: PlotUpdate[]): Frame | undefined {
  if (!view && plots.length === 0) return undefined
  return { ...(view && { view }), ...(plots.length > 0 && { plots }) }
}
