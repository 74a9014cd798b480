import { isSame, type ViewWidget } from '@bale/model'
import type { Bounds } from '../world/topology.ts'
import type { World } from '../world/world.ts'

/**
 * Applies only the settings that were edited, since the model's code may have changed the others as it ran.
 * Reports whether the world was resized, which empties it.
 */
export function applyWorldSettings(world: World, before: ViewWidget, after: ViewWidget): boolean {
  const resizes = !isSame(boundsOf(before), boundsOf(after)) && !world.hasBounds(boundsOf(after))
  if (resizes) {
    world.resize(boundsOf(after))
    world.clearTurtles()
    world.ticks = -1
  }
  if (before.wrapX !== after.wrapX || before.wrapY !== after.wrapY) world.setWrapping(after)
  if (before.patchSize !== after.patchSize) world.setPatchSize(after.patchSize)
  return resizes
}

function boundsOf({ minPxcor, maxPxcor, minPycor, maxPycor, depth }: ViewWidget): Bounds {
  return {
    minPxcor,
    maxPxcor,
    minPycor,
    maxPycor,
    ...(depth && { minPzcor: depth.minPzcor, maxPzcor: depth.maxPzcor }),
  }
}
