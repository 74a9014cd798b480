import type { DrawingShapes } from '@bale/paint'
import { ViewMirror } from '@bale/protocol'
import type { Frame, PlotUpdate, Shapes, StudentPerspective, StudentUpdate } from '@bale/protocol'
import { applyPlotUpdate, type PlotData } from './plot/plot-data.ts'
import { Drawing } from './view/drawing.ts'
import { Overrides } from './view/overrides.ts'
import { shapeSet } from './view/shape-set.ts'

export type SceneChange = 'geometry' | 'view' | 'plots'

/** The view, the drawing and the plots as one viewer has them. Frames go from here straight to the painters. */
export class Scene {
  readonly mirror = new ViewMirror()
  readonly overrides = new Overrides()
  readonly shapes: DrawingShapes
  readonly drawing: Drawing
  /** A student's own, which takes the place of the model's. */
  ownPerspective: StudentPerspective | null = null

  private readonly plots = new Map<string | number, PlotData>()
  private readonly listeners = new Set<(change: SceneChange) => void>()

  /** A teacher's plots go by their widget's index, and a student's by name. */
  constructor(
    shapes: Shapes,
    private readonly plotKey: 'widget' | 'name',
  ) {
    this.shapes = shapeSet(shapes)
    this.drawing = new Drawing(this.shapes, () => this.announce('view'))
  }

  /** @throws Error if a view frame was missed; a new scene from a snapshot mends that. */
  applyFrame({ view, marks = [], plots }: Frame): void {
    const { mirror } = this
    const before = { geometry: mirror.geometry, looks: this.looks() }
    if (view) mirror.apply(new Uint8Array(view))
    if (mirror.geometry !== before.geometry) {
      this.drawing.setGeometry(mirror.geometry)
      this.announce('geometry')
    }
    for (const mark of marks) this.drawing.add(mark)
    if (marks.length > 0 || mirror.geometry !== before.geometry || this.looks() !== before.looks) this.announce('view')
    if (plots) this.applyPlots(plots)
  }

  applyOwn({ overrides, perspective, clearDrawing, plots }: StudentUpdate): void {
    for (const change of overrides ?? []) this.overrides.apply(change)
    if (perspective !== undefined) this.ownPerspective = perspective
    if (clearDrawing) this.drawing.add({ type: 'clear' })
    if (overrides || perspective !== undefined || clearDrawing) this.announce('view')
    if (plots) this.applyPlots(plots)
  }

  plot(which: Pick<PlotUpdate, 'widget' | 'name'>): PlotData | undefined {
    return this.plots.get(which[this.plotKey])
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (change: SceneChange) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Differs whenever the picture may: a tick that changes nothing visible leaves it alone. */
  private looks(): string {
    const { tables, perspective, subject, space } = this.mirror
    const versions = tables.map((table) => table.version)
    return JSON.stringify([versions, perspective, subject, space && [space.eye, space.minPzcor, space.maxPzcor]])
  }

  private applyPlots(updates: readonly PlotUpdate[]): void {
    for (const update of updates) this.plots.set(update[this.plotKey], applyPlotUpdate(this.plot(update), update))
    this.announce('plots')
  }

  private announce(change: SceneChange): void {
    for (const listener of this.listeners) listener(change)
  }
}
