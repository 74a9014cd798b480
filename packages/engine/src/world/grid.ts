import { raise } from '../errors.ts'
import { limits, requireWithinLimit } from '../limits.ts'
import { SpatialPatch } from '../space/agents.ts'
import { Patch } from './patch.ts'
import { Topology, type Bounds, type Wrapping } from './topology.ts'

/** A 3D world wraps, whatever its model says. */
export const TORUS: Wrapping = { wrapX: true, wrapY: true }

export function checkedTopology(bounds: Bounds, wrapping: Wrapping): Topology {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor = 0, maxPzcor = 0 } = bounds
  if (Math.max(minPxcor, minPycor, minPzcor) > 0 || Math.min(maxPxcor, maxPycor, maxPzcor) < 0) {
    raise(`You must include the point ${bounds.minPzcor === undefined ? '(0, 0)' : '(0, 0, 0)'} in the world.`)
  }
  const count = (maxPxcor - minPxcor + 1) * (maxPycor - minPycor + 1) * (maxPzcor - minPzcor + 1)
  requireWithinLimit(count, limits.patches, 'patches')
  return new Topology(bounds, wrapping)
}

/** In the order of `patches`: layers from the top, each row by row from the top, each row from the left. */
export function newPatches(
  { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor }: Topology,
  is3d: boolean,
): Patch[] {
  const patches: Patch[] = []
  for (let pzcor = maxPzcor; pzcor >= minPzcor; pzcor--) {
    for (let pycor = maxPycor; pycor >= minPycor; pycor--) {
      for (let pxcor = minPxcor; pxcor <= maxPxcor; pxcor++) {
        patches.push(
          is3d ? new SpatialPatch(patches.length, pxcor, pycor, pzcor) : new Patch(patches.length, pxcor, pycor),
        )
      }
    }
  }
  return patches
}
