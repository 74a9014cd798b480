import type { Point } from '@bale/paint'
import { STEPS_PER_PATCH, type ViewGeometry, type ViewState, type ViewSubject } from '@bale/protocol'
import { linkEnds, patchPosition, turtlePosition } from './positions.ts'

const MOST_OF_A_KIND = 8

export interface PickedAgent extends ViewSubject {
  /** The index of its breed, or -1. */
  breed: number
  /** What follows the breed in its name. */
  numbers: number[]
}

type Candidate = PickedAgent & { distance: number }

/** The patch at a place in the world, then the nearest visible turtles and links within `reach` of it. */
export function agentsAt(state: ViewState, place: Point, reach: number): PickedAgent[] {
  return [patchAt(state, place), ...nearest(turtlesAt(state, place, reach)), ...nearest(linksAt(state, place, reach))]
}

export function nearest(candidates: Iterable<Candidate>): PickedAgent[] {
  return [...candidates].sort((a, b) => a.distance - b.distance).slice(0, MOST_OF_A_KIND)
}

function patchAt(state: ViewState, place: Point): PickedAgent {
  const { minPxcor, maxPycor, width } = state.geometry
  const id = (maxPycor - Math.round(place.y)) * width + Math.round(place.x) - minPxcor
  const { x, y } = patchPosition(state, id)
  return { kind: 'patch', id, breed: -1, numbers: state.space ? [x, y, state.space.maxPzcor] : [x, y] }
}

function* turtlesAt(state: ViewState, place: Point, reach: number): Iterable<Candidate> {
  const { who, hidden, size, breed } = state.turtles.numbers
  for (let row = 0; row < state.turtles.count; row++) {
    const { x, y } = offset(state.geometry, turtlePosition(state, row), place)
    const distance = Math.hypot(x, y)
    if (hidden[row] || distance > size[row] / STEPS_PER_PATCH / 2 + reach) continue
    yield { kind: 'turtle', id: who[row], breed: breed[row], numbers: [who[row]], distance }
  }
}

function* linksAt(state: ViewState, place: Point, reach: number): Iterable<Candidate> {
  const { serial, end1, end2, hidden, thickness, breed } = state.links.numbers
  for (let row = 0; row < state.links.count; row++) {
    const { from, to } = linkEnds(state, row)
    const half = { x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 }
    const { x, y } = offset(state.geometry, { x: from.x + half.x, y: from.y + half.y }, place)
    const along = Math.max(-1, Math.min(1, (x * half.x + y * half.y) / (half.x ** 2 + half.y ** 2 || 1)))
    const distance = Math.hypot(x - along * half.x, y - along * half.y)
    if (hidden[row] || distance > thickness[row] / STEPS_PER_PATCH / 2 + reach) continue
    yield { kind: 'link', id: serial[row], breed: breed[row], numbers: [end1[row], end2[row]], distance }
  }
}

/** By the shortest way. */
function offset({ width, height, wrapX, wrapY }: ViewGeometry, from: Point, to: Point): Point {
  const [x, y] = [to.x - from.x, to.y - from.y]
  return { x: wrapX ? x - width * Math.round(x / width) : x, y: wrapY ? y - height * Math.round(y / height) : y }
}
