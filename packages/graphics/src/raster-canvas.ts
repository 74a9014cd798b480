import type { Bitmap, Canvas2D, Point } from '@bale/paint'
import {
  Brush,
  type Contour,
  type Curve,
  Eraser,
  type Figures,
  type Rectangle,
  type SpanSink,
  type Stroke,
  aliased,
  antialiased,
  circle,
  dashes,
} from '@bale/raster'

/** Where the origin lies in the bitmap, and where a step of 1 along x leads. It can only move, turn and scale. */
interface Frame {
  origin: Point
  unit: Point
}

/**
 * Lets @bale/paint stamp on a bitmap with Java2D's pixels. It does what stamps need and no more: a path is one
 * figure, an arc is a whole circle, fills are even-odd, joins are mitred, and colours come from `cssColor`.
 */
export class RasterCanvas implements Canvas2D {
  fillStyle = ''
  strokeStyle = ''
  lineWidth = 1
  lineCap = 'square'
  globalCompositeOperation = 'source-over'

  private readonly brush: Brush
  private readonly eraser: Eraser
  private frame: Frame = { origin: { x: 0, y: 0 }, unit: { x: 1, y: 0 } }
  private dashPattern: number[] = []
  private readonly saved: { frame: Frame; dashPattern: number[] }[] = []

  private contour: Contour = { curves: [], closed: false }
  private position: Point = { x: 0, y: 0 }
  private rectangle: Rectangle | undefined

  constructor(bitmap: Bitmap) {
    this.brush = new Brush(bitmap)
    this.eraser = new Eraser(bitmap)
  }

  save(): void {
    this.saved.push({ frame: this.frame, dashPattern: this.dashPattern })
  }

  restore(): void {
    Object.assign(this, this.saved.pop())
  }

  translate(x: number, y: number): void {
    this.frame = { ...this.frame, origin: this.place(x, y) }
  }

  rotate(angle: number): void {
    // As in Java, quarter turns are exact.
    const sin = Math.abs(Math.cos(angle)) === 1 ? 0 : Math.sin(angle)
    const cos = Math.abs(sin) === 1 ? 0 : Math.cos(angle)
    const { x, y } = this.frame.unit
    this.frame = { ...this.frame, unit: { x: cos * x - sin * y, y: cos * y + sin * x } }
  }

  scale(factor: number): void {
    const { x, y } = this.frame.unit
    this.frame = { ...this.frame, unit: { x: x * factor, y: y * factor } }
  }

  setLineDash(pattern: number[]): void {
    this.dashPattern = pattern
  }

  beginPath(): void {
    this.contour = { curves: [], closed: false }
    this.rectangle = undefined
  }

  closePath(): void {
    const start = this.contour.curves.at(0)?.[0]
    if (start && (start.x !== this.position.x || start.y !== this.position.y)) this.extend([start])
    this.contour.closed = true
  }

  moveTo(x: number, y: number): void {
    this.position = this.place(x, y)
  }

  lineTo(x: number, y: number): void {
    this.extend([this.place(x, y)])
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.extend([this.place(controlX, controlY), this.place(x, y)])
  }

  arc(x: number, y: number, radius: number): void {
    const curves = circle({ x, y }, radius).curves.map((curve) => curve.map((point) => this.place(point.x, point.y)))
    this.contour = { curves, closed: true }
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.rectangle = [this.place(x, y), this.place(x + width, y), this.place(x, y + height)]
  }

  fill(): void {
    const [figures, sink] = this.toolsFor(this.fillStyle)
    if (this.rectangle) figures.fillRectangle(sink, this.rectangle)
    else figures.fill(sink, this.contour)
  }

  stroke(): void {
    const [figures, sink] = this.toolsFor(this.strokeStyle)
    const width = Math.fround(this.lineWidth) * Math.hypot(this.frame.unit.x, this.frame.unit.y)
    const stroke: Stroke = { width, cap: this.lineCap === 'round' ? 'round' : 'square' }
    const { curves, closed } = this.contour
    if (this.rectangle) figures.strokeRectangle(sink, this.rectangle, width)
    else if (curves.length === 0) return
    else if (this.dashPattern.length > 0) figures.stroke(sink, dashes(this.contour, this.dashPattern), stroke)
    else if (closed || curves.length > 1 || curves[0].length > 2) figures.stroke(sink, [this.contour], stroke)
    else figures.line(sink, curves[0][0], curves[0][1], stroke)
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.beginPath()
    this.rect(x, y, width, height)
    this.fill()
  }

  private place(x: number, y: number): Point {
    const { origin, unit } = this.frame
    return { x: x * unit.x - y * unit.y + origin.x, y: x * unit.y + y * unit.x + origin.y }
  }

  private extend(points: Curve): void {
    this.contour.curves.push([this.position, ...points])
    this.position = points[points.length - 1]
  }

  private toolsFor(style: string): [Figures, SpanSink] {
    if (this.globalCompositeOperation === 'destination-out') return [aliased, this.eraser]
    const [red, green, blue, opacity] = style.slice('rgba('.length, -1).split(',').map(Number)
    this.brush.dip((red << 24) | (green << 16) | (blue << 8) | Math.round(opacity * 255))
    return [antialiased, this.brush]
  }
}
