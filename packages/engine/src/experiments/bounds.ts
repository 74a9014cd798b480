import type { Workspace } from '../workspace.ts'
import type { Bounds } from '../world/topology.ts'

export type { Bounds }

export function boundsOf({ world }: Workspace): Bounds {
  return world.bounds
}

/**
 * Leaves the world as it is if it has these bounds already.
 * @throws RuntimeError
 */
export function resizeWorld({ world }: Workspace, bounds: Bounds): void {
  if (!world.hasBounds(bounds)) world.resize(bounds)
}
