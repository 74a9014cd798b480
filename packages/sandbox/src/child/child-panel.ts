import {
  RuntimeError,
  type DecodedImage,
  type DrawingMark,
  type Graphics,
  type ImageFormat,
  type Workspace,
} from '@bale/engine'
import type { Literal } from '@bale/model'
import { type ChildState, type ChildUpdate, ViewEncoder } from '@bale/protocol'
import { JobQueue, type JobListener } from './job-queue.ts'
import { shapesOf } from './open.ts'
import { PlotFeed } from './plot-feed.ts'
import { labelText } from './publisher.ts'
import { Readouts } from './readouts.ts'

/** There may be hundreds of children, so each keeps only its latest marks. */
const MOST_MARKS = 20_000
const KEPT_OUTPUT_LENGTH = 5000

/** A child model's drawing, as marks for its panel. */
export class ChildGraphics implements Graphics {
  marks: DrawingMark[] = []
  /** How many of them a panel has been sent. */
  sent = 0

  constructor(private readonly parent: Graphics) {}

  setGeometry(): void {}

  draw(mark: DrawingMark): void {
    if (mark.type === 'clear' || this.marks.length >= MOST_MARKS) {
      const dropped = mark.type === 'clear' ? this.marks.length : MOST_MARKS / 2
      this.marks = this.marks.slice(dropped)
      this.sent = Math.max(0, this.sent - dropped)
    }
    this.marks.push(mark)
  }

  drawingPng(): never {
    throw new RuntimeError("A child model's view and drawing cannot be saved on a server.")
  }

  viewPng(): never {
    return this.drawingPng()
  }

  decodeImage(bytes: Uint8Array): DecodedImage {
    return this.parent.decodeImage(bytes)
  }

  encodeImage(image: DecodedImage, format: ImageFormat): Uint8Array {
    return this.parent.encodeImage(image, format)
  }
}

/** One child model on show: its buttons, its monitors, and what has been sent of it. */
export class ChildPanel {
  readonly jobs: JobQueue
  readonly readouts: Readouts
  private readonly encoder = new ViewEncoder({ labelText })
  private readonly plotFeeds: PlotFeed[]
  private readonly graphics: ChildGraphics
  private sentState = ''

  constructor(
    readonly id: number,
    public title: string,
    private readonly workspace: Workspace,
    private readonly listener: JobListener,
  ) {
    this.jobs = new JobQueue(workspace, listener)
    this.readouts = new Readouts(workspace)
    this.plotFeeds = workspace.plots.all.map((plot) => new PlotFeed(plot, workspace.model.widgets.indexOf(plot.widget)))
    this.graphics = workspace.runtime.host.graphics as ChildGraphics
  }

  set(index: number, value: Literal): void {
    const widget = this.workspace.model.widgets.at(index)
    // The console is told the outcome even if nothing has changed.
    this.sentState = ''
    try {
      if (widget && 'variable' in widget) this.workspace.setGlobal(widget.variable, value)
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error
      this.listener.failed({ message: error.message, stack: '' })
    }
  }

  takeChange(): ChildUpdate | null {
    const { id, graphics, encoder } = this
    const isNew = encoder.sent.sequence === 0
    const view = encoder.diff(this.workspace.world)
    const plots = this.plotFeeds.flatMap((feed) => feed.takeChange() ?? [])
    const marks = graphics.marks.slice(graphics.sent)
    graphics.sent = graphics.marks.length
    const state = this.state()
    const hasNewState = this.sentState !== (this.sentState = JSON.stringify(state))
    if (isNew) return this.whole()
    if (!view && !hasNewState && plots.length + marks.length === 0) return null
    return { id, frame: { ...(view && { view }), plots, marks }, ...(hasNewState && { state }) }
  }

  /** All that has been sent. */
  whole(): ChildUpdate {
    const { id, workspace, graphics } = this
    const opened = { widgets: workspace.model.widgets, shapes: shapesOf(workspace.model) }
    const plots = this.plotFeeds.map((feed) => feed.whole())
    return {
      id,
      opened,
      state: this.state(),
      frame: { view: this.encoder.snapshot(), plots, marks: graphics.marks.slice(0, graphics.sent) },
    }
  }

  private state(): ChildState {
    const { readouts, title, jobs } = this
    const { world, runtime } = this.workspace
    readouts.readGlobals()
    const { values, sliderBounds } = readouts
    const output = runtime.output.text.slice(-KEPT_OUTPUT_LENGTH)
    return {
      title,
      values: { ...values },
      sliderBounds: { ...sliderBounds },
      pressed: jobs.pressed,
      ticks: world.ticks < 0 ? null : world.ticks,
      output,
    }
  }
}
