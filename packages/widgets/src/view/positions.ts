import type { Point } from '@bale/paint'
import { STEPS_PER_PATCH, type ViewState, type ViewSubject } from '@bale/protocol'
import type { Agents } from './overrides.ts'

// Where agents are, in world coordinates.

export function patchPosition({ geometry }: ViewState, row: number): Point {
  return { x: geometry.minPxcor + (row % geometry.width), y: geometry.maxPycor - Math.floor(row / geometry.width) }
}

export function turtlePosition({ turtles }: ViewState, row: number): Point {
  return { x: turtles.numbers.x[row] / STEPS_PER_PATCH, y: turtles.numbers.y[row] / STEPS_PER_PATCH }
}

/** `to` is the image of the second end that is nearest the first. */
export function linkEnds(state: ViewState, row: number): { from: Point; to: Point; end2Row: number } {
  const { width, height, wrapX, wrapY } = state.geometry
  const end2Row = state.turtleRow(state.links.numbers.end2[row])
  const from = turtlePosition(state, state.turtleRow(state.links.numbers.end1[row]))
  const to = turtlePosition(state, end2Row)
  if (wrapX && Math.abs(to.x - from.x) > width / 2) to.x -= Math.sign(to.x - from.x) * width
  if (wrapY && Math.abs(to.y - from.y) > height / 2) to.y -= Math.sign(to.y - from.y) * height
  return { from, to, end2Row }
}

/** The middle of an agent and the diameter of its halo, or undefined if it is gone. */
export function locate(
  state: ViewState,
  agents: Agents,
  subject: ViewSubject,
): (Point & { diameter: number }) | undefined {
  const row = state.rowOf(subject)
  if (row < 0) return undefined
  if (subject.kind === 'patch') return { ...patchPosition(state, row), diameter: 2 }
  if (subject.kind === 'turtle') {
    return { ...turtlePosition(state, row), diameter: (2 * agents.turtles.numbers.size[row]) / STEPS_PER_PATCH }
  }
  const { from, to } = linkEnds(state, row)
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, diameter: Math.hypot(to.x - from.x, to.y - from.y) }
}
