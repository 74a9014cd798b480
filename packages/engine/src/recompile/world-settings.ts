import type { ViewWidget } from '@bale/model'
import type { World } from '../world/world.ts'

const BOUNDS = ['minPxcor', 'maxPxcor', 'minPycor', 'maxPycor'] as const

/**
 * Applies only the settings that were edited, since the model's code may have changed the others as it ran.
 * Reports whether the world was resized, which empties it.
 */
export function applyWorldSettings(world: World, before: ViewWidget, after: ViewWidget): boolean {
  const differFrom = (bounds: Pick<ViewWidget, (typeof BOUNDS)[number]>): boolean =>
    BOUNDS.some((bound) => bounds[bound] !== after[bound])
  const resizes = differFrom(before) && differFrom(world.topology)
  if (resizes) {
    world.resize(after)
    world.clearTurtles()
    world.ticks = -1
  }
  if (before.wrapX !== after.wrapX || before.wrapY !== after.wrapY) world.setWrapping(after)
  if (before.patchSize !== after.patchSize) world.setPatchSize(after.patchSize)
  return resizes
}
