import { type Bitmap, type DrawingShapes, type Picture, type ShapeMark, paintMark } from '@bale/paint'
import { Pen } from '@bale/raster'
import type { MarkPainter } from './mark-queue.ts'
import { RasterCanvas } from './raster-canvas.ts'

/** NetLogo draws pen lines, but not stamps, this many pixels up and to the left. */
const PEN_SHIFT = 0.5

/** A bitmap as large as the picture, that marks are painted on. */
export class Sheet implements MarkPainter {
  private readonly pen: Pen
  private readonly canvas: RasterCanvas

  constructor(
    readonly bitmap: Bitmap,
    private readonly picture: Picture,
    private readonly shapes: DrawingShapes,
  ) {
    this.pen = new Pen(bitmap)
    this.canvas = new RasterCanvas(bitmap)
  }

  drawLine(x1: number, y1: number, x2: number, y2: number, width: number, rgba: number): void {
    this.pen.draw(this.penX(x1), this.penY(y1), this.penX(x2), this.penY(y2), width, rgba)
  }

  eraseLine(x1: number, y1: number, x2: number, y2: number, width: number): void {
    this.pen.erase(this.penX(x1), this.penY(y1), this.penX(x2), this.penY(y2), width)
  }

  stamp(mark: ShapeMark): void {
    paintMark(this.canvas, this.picture, this.shapes, mark)
  }

  private penX(xcor: number): number {
    return this.picture.x(xcor) - PEN_SHIFT
  }

  private penY(ycor: number): number {
    return this.picture.y(ycor) - PEN_SHIFT
  }
}
