import type { WorldBounds } from '@bale/model'
import type { Workspace } from '../workspace.ts'

/** The third axis is present in 3D only. */
export type Bounds = WorldBounds & { minPzcor?: number; maxPzcor?: number }

export function boundsOf({ world }: Workspace): Bounds {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.topology
  return { minPxcor, maxPxcor, minPycor, maxPycor }
}

/**
 * Leaves the world as it is if it has these bounds already.
 * @throws RuntimeError
 */
export function resizeWorld(workspace: Workspace, bounds: Bounds): void {
  const present = Object.entries(boundsOf(workspace)) as [keyof Bounds, number][]
  if (present.some(([name, value]) => bounds[name] !== value)) workspace.world.resize(bounds)
}
