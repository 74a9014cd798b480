import type { Box, LinkShape, TurtleShape } from '@bale/model'
import { cssColor, type LinkPose, paintLink, paintTurtle, type Point, type TurtlePose } from '@bale/paint'
import { unpackColor } from '@bale/protocol'
import { Bitmap } from './bitmap.ts'
import type { Brush, Spotlight, Surface } from './brush.ts'

const SHADE = cssColor([0, 0, 50, 100])

/** From the inside out: where each ring starts and ends, in pixels beyond the halo. */
const RINGS = [
  { from: 0, to: 2, style: cssColor([200, 255, 255, 100]) },
  { from: 2, to: 4, style: cssColor([200, 255, 255, 50]) },
  { from: 4, to: 5, style: SHADE },
]

/** Paints with Canvas 2D: the whole view where there is no GPU, and for the Pixi brush whatever it cannot batch. */
export class CanvasBrush implements Brush {
  readonly target = new Bitmap(false)
  readonly canvas = this.target.canvas
  private readonly context = this.target.context
  private surface?: Surface

  begin(surface: Surface): void {
    const { canvas, context } = this
    const width = Math.round(surface.width * surface.resolution)
    const height = Math.round(surface.height * surface.resolution)
    if (canvas.width !== width || canvas.height !== height) this.target.resize(width, height)
    context.setTransform(width / surface.width, 0, 0, height / surface.height, 0, 0)
    context.clearRect(0, 0, surface.width, surface.height)
    context.font = surface.font
    this.surface = surface
    this.target.version++
  }

  bitmap(bitmap: Bitmap, { x, y, width, height }: Box): void {
    this.context.imageSmoothingEnabled = bitmap.smooth
    this.context.drawImage(bitmap.canvas, x, y, width, height)
  }

  link(shape: LinkShape, pose: LinkPose): void {
    paintLink(this.context, shape, pose)
  }

  turtle(shape: TurtleShape, pose: TurtlePose): void {
    paintTurtle(this.context, shape, pose)
  }

  text(text: string, start: Point, color: number): void {
    this.context.fillStyle = cssColor(unpackColor(color))
    this.context.fillText(text, start.x, start.y)
  }

  spotlight({ centres, radius, dimsTheRest }: Spotlight): void {
    const { context, surface } = this
    const traceCircles = (circleRadius: number): void => {
      for (const { x, y } of centres) {
        context.moveTo(x + circleRadius, y)
        context.arc(x, y, circleRadius, 0, 2 * Math.PI)
      }
    }
    if (dimsTheRest && surface) {
      context.beginPath()
      context.rect(0, 0, surface.width, surface.height)
      traceCircles(radius)
      context.fillStyle = SHADE
      context.fill('evenodd')
    }
    for (const { from, to, style } of RINGS) {
      context.beginPath()
      traceCircles(radius + (from + to) / 2)
      context.lineWidth = to - from
      context.strokeStyle = style
      context.stroke()
    }
  }

  end(): void {}

  destroy(): void {
    this.target.resize(1, 1)
  }
}
