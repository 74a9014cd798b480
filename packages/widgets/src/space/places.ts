import { STEPS_PER_PATCH, type ViewState, type ViewSubject } from '@bale/protocol'
import { Box3, Euler, MathUtils, Quaternion, Vector3 } from 'three'
import type { Agents } from '../view/overrides.ts'
import { patchPosition } from '../view/positions.ts'

// Where things are in the 3D view. Its axes are the world's, and a 2D world lies at z = 0.

export interface Angles {
  heading: number
  /** Positive upwards. */
  pitch: number
  roll: number
}

export interface Pose extends Angles {
  position: Vector3
  size: number
}

/** Turns something that points along y, with z above it. */
export function rotationOf({ heading, pitch, roll }: Angles): Quaternion {
  const [x, y, z] = [pitch, roll, -heading].map(MathUtils.degToRad)
  return new Quaternion().setFromEuler(new Euler(x, y, z, 'ZXY'))
}

export function anglesOf({ x, y, z }: Vector3): Angles {
  const [heading, pitch] = [Math.atan2(x, y), Math.atan2(z, Math.hypot(x, y))].map(MathUtils.radToDeg)
  return { heading, pitch, roll: 0 }
}

export function boundsOf({ geometry, space }: ViewState): Box3 {
  return new Box3(
    new Vector3(geometry.minPxcor - 0.5, geometry.minPycor - 0.5, space ? space.minPzcor - 0.5 : 0),
    new Vector3(geometry.maxPxcor + 0.5, geometry.maxPycor + 0.5, space ? space.maxPzcor + 0.5 : 0),
  )
}

export function patchPlace(state: ViewState, index: number): Vector3 {
  const area = state.patches.count
  const { x, y } = patchPosition(state, index % area)
  return new Vector3(x, y, state.space ? state.space.maxPzcor - Math.floor(index / area) : 0)
}

export function turtlePlace({ turtles: { numbers }, space }: ViewState, row: number): Vector3 {
  return new Vector3(numbers.x[row], numbers.y[row], space?.poses.numbers.z[row] ?? 0).divideScalar(STEPS_PER_PATCH)
}

export function turtlePose(state: ViewState, { turtles }: Agents, row: number): Pose {
  const poses = state.space?.poses.numbers
  return {
    position: turtlePlace(state, row),
    size: turtles.numbers.size[row] / STEPS_PER_PATCH,
    heading: turtles.numbers.heading[row],
    pitch: poses?.pitch[row] ?? 0,
    roll: poses?.roll[row] ?? 0,
  }
}

/** `to` is the image of the second end that is nearest the first, and `end2` is where it really is. */
export function linkPlaces(state: ViewState, row: number): Record<'from' | 'to' | 'end2', Vector3> {
  const { geometry, space, links } = state
  const from = turtlePlace(state, state.turtleRow(links.numbers.end1[row]))
  const end2 = turtlePlace(state, state.turtleRow(links.numbers.end2[row]))
  const nearest = (axis: 'x' | 'y' | 'z', span: number): number => {
    const gap = end2[axis] - from[axis]
    return Math.abs(gap) > span / 2 ? end2[axis] - Math.sign(gap) * span : end2[axis]
  }
  const to = new Vector3(
    nearest('x', geometry.wrapX ? geometry.width : Infinity),
    nearest('y', geometry.wrapY ? geometry.height : Infinity),
    nearest('z', space ? space.maxPzcor - space.minPzcor + 1 : Infinity),
  )
  return { from, to, end2 }
}

/** Undefined if the agent is gone. */
export function poseOf(state: ViewState, agents: Agents, subject: ViewSubject): Pose | undefined {
  const row = state.rowOf(subject)
  if (row < 0) return undefined
  if (subject.kind === 'turtle') return turtlePose(state, agents, row)
  const level = { heading: 0, pitch: 0, roll: 0 }
  if (subject.kind === 'patch') return { ...level, position: patchPlace(state, subject.id), size: 1 }
  const { from, to } = linkPlaces(state, row)
  return { ...level, size: from.distanceTo(to) / 2, position: from.lerp(to, 0.5) }
}
