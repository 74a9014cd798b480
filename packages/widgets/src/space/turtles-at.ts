import type { Point } from '@bale/paint'
import { STEPS_PER_PATCH, type ViewState } from '@bale/protocol'
import type { PerspectiveCamera } from 'three'
import type { Size } from '../layout/boxes.ts'
import { nearest, type PickedAgent } from '../view/agents-at.ts'
import { sight } from './overlay.ts'
import { turtlePlace } from './places.ts'

/** The visible turtles within `reach` pixels of a point of the picture, from the front to the back. */
export function turtlesAt(
  state: ViewState,
  camera: PerspectiveCamera,
  picture: Size,
  at: Point,
  reach: number,
): PickedAgent[] {
  const { who, hidden, size, breed } = state.turtles.numbers
  const found = []
  for (let row = 0; row < state.turtles.count; row++) {
    const radius = size[row] / STEPS_PER_PATCH / 2
    const place = turtlePlace(state, row)
    // On a floor, a turtle stands above its place.
    const seen = hidden[row] ? undefined : sight(camera, picture, state.space ? place : place.setZ(radius / 2))
    if (!seen || Math.hypot(seen.x - at.x, seen.y - at.y) > radius * seen.scale + reach) continue
    found.push({
      kind: 'turtle' as const,
      id: who[row],
      breed: breed[row],
      numbers: [who[row]],
      distance: 1 / seen.scale,
    })
  }
  return nearest(found)
}
