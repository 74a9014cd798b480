import type { Point } from '@bale/paint'
import type { Brush } from './brush.ts'
import type { Camera } from './camera.ts'

const ruler = document.createElement('canvas').getContext('2d')!

/** Places labels as NetLogo does: ending at a point, with further lines below. */
export class Labels {
  private readonly ascent: number
  private readonly descent: number
  private readonly widths = new Map<string, number>()

  constructor(
    private readonly brush: Brush,
    private readonly camera: Camera,
    font: string,
  ) {
    ruler.font = font
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText('x')
    this.ascent = fontBoundingBoxAscent
    this.descent = fontBoundingBoxDescent
  }

  /** `end` is on the screen; for an agent it is the bottom right corner. */
  paint(label: string, end: Point, color: number): void {
    const { ascent, descent, camera } = this
    const lines = label.split('\n')
    const lineHeight = ascent + descent
    const drop = camera.patchSize >= lineHeight ? -descent : Math.max(0, (ascent - camera.patchSize) / 4)
    const left = end.x - this.widthOf(lines[0])
    lines.forEach((line, index) => {
      const halfWidth = this.widthOf(line) / 2
      const baseline = end.y + drop + index * lineHeight
      camera.forEachImage(left + halfWidth, baseline, Math.max(halfWidth, ascent), (x, y) => {
        this.brush.text(line, { x: x - halfWidth, y }, color)
      })
    })
  }

  private widthOf(line: string): number {
    const width = this.widths.get(line) ?? ruler.measureText(line).width
    this.widths.set(line, width)
    return width
  }
}
