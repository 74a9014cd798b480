import type { DrawingMark, Graphics } from '../host.ts'
import type { Link } from './link.ts'
import type { Topology } from './topology.ts'
import type { Turtle } from './turtle.ts'

/** A line that wraps more often than this is cut short: it has long since covered the picture. */
const MOST_SEGMENTS = 10_000

/** The drawing layer. The host keeps the pixels. */
export class Drawing {
  /** Whether anything has been drawn since it was last cleared. */
  isMarked = false

  constructor(private readonly graphics: Graphics) {}

  mark(mark: DrawingMark): void {
    this.isMarked = true
    this.graphics.draw(mark)
  }

  clear(): void {
    if (this.isMarked) this.graphics.draw({ type: 'clear' })
    this.isMarked = false
  }

  /** Draws the turtle's pen from where it stands over an offset, in pieces if that crosses wrapping edges. */
  penLine(topology: Topology, turtle: Turtle, dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return
    const pen = { color: turtle.color, width: turtle.penSize, erase: turtle.penMode === 'erase' }
    let { xcor: x, ycor: y } = turtle
    let remaining = 1
    for (let segment = 0; remaining > 0 && segment < MOST_SEGMENTS; segment++) {
      const toSide = dx === 0 ? Infinity : ((dx > 0 ? topology.right : topology.left) - x) / dx
      const toEnd = dy === 0 ? Infinity : ((dy > 0 ? topology.top : topology.bottom) - y) / dy
      const share = Math.min(remaining, toSide, toEnd)
      const x2 = x + dx * share
      const y2 = y + dy * share
      if (share > 0)
        this.mark({ type: 'line', x1: x, y1: y, x2, y2, color: pen.color, width: pen.width, erase: pen.erase })
      x = share === toSide ? (dx > 0 ? topology.left : topology.right) : x2
      y = share === toEnd ? (dy > 0 ? topology.bottom : topology.top) : y2
      remaining -= share
    }
  }

  stampTurtle(turtle: Turtle, erase: boolean): void {
    this.mark(turtleMark(turtle, erase))
  }

  stampLink(topology: Topology, link: Link, erase: boolean): void {
    this.mark(linkMark(topology, link, erase))
  }
}

export function turtleMark(turtle: Turtle, erase: boolean): DrawingMark & { type: 'turtle-stamp' } {
  const { xcor: x, ycor: y, heading, size, shape, color, lineThickness } = turtle
  return { type: 'turtle-stamp', x, y, heading, size, shape, color, lineThickness, erase }
}

export function linkMark(topology: Topology, link: Link, erase: boolean): DrawingMark & { type: 'link-stamp' } {
  const { end1, end2, directed, shape, color, thickness } = link
  const { xcor: x1, ycor: y1 } = end1
  const x2 = x1 + topology.shortestX(end2.xcor - x1)
  const y2 = y1 + topology.shortestY(end2.ycor - y1)
  return { type: 'link-stamp', x1, y1, x2, y2, directed, end2Size: end2.size, shape, color, thickness, erase }
}
