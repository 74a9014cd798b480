import type { Perspective, ViewState } from '@bale/protocol'
import { MathUtils, type PerspectiveCamera, Quaternion, Vector3 } from 'three'
import { type Angles, anglesOf, boundsOf, type Pose, rotationOf } from './places.ts'

/** Across the picture's shorter side, in degrees. */
const FIELD_OF_VIEW = 45
/** In sizes of the turtle. */
const FOLLOWING_DISTANCE = 6
const FOLLOWING_TILT = 20
/** A 2D world is first seen from the south, at this angle and this many times its size away. */
const FLAT_TILT = 50
const FLAT_DISTANCE = 1.7
const MOST_ZOOM = 500
/** A camera looks down its z axis, and a turtle along its y. */
const LOOK_AHEAD = new Quaternion().setFromAxisAngle(new Vector3(1, 0, 0), Math.PI / 2)

export interface Focus {
  mode: Perspective
  pose: Pose
}

/** The camera is `distance` back from the pivot, at these angles within a frame. */
interface Stance extends Angles {
  pivot: Vector3
  distance: number
  frame?: Quaternion
}

/** Places the camera where the model has put the observer, and then moves it by what this viewer has done. */
export class Rig {
  private heading = 0
  private pitch = 0
  private zoomFactor = 1
  private readonly shift = new Vector3()
  /** How many patches the picture's shorter side spans at the pivot. */
  private span = 1

  constructor(private readonly camera: PerspectiveCamera) {}

  /** In degrees, as `orbit-right` and `orbit-up`. */
  orbit(right: number, up: number): void {
    this.heading -= right
    this.pitch -= up
  }

  /** Above 1 goes nearer. */
  zoom(factor: number): void {
    this.zoomFactor = MathUtils.clamp(this.zoomFactor * factor, 1 / 20, MOST_ZOOM)
  }

  /** In shares of the picture's shorter side. */
  move(right: number, up: number): void {
    this.shift.add(new Vector3(right, up, 0).multiplyScalar(this.span).applyQuaternion(this.camera.quaternion))
  }

  reset(): void {
    this.heading = this.pitch = 0
    this.zoomFactor = 1
    this.shift.set(0, 0, 0)
  }

  aim(state: ViewState, focus: Focus | undefined, aspect: number): void {
    const { camera } = this
    const stance = focus && focus.mode !== 'watch' ? carried(state, focus) : standing(state, focus)
    // A rider has no distance to scale, but can draw back from the turtle.
    const drawnBack = focus?.mode === 'ride' ? stance.distance : 0
    const distance = Math.max(0, stance.distance / this.zoomFactor - drawnBack)
    const angles = { heading: stance.heading + this.heading, pitch: stance.pitch + this.pitch, roll: stance.roll }
    camera.quaternion.copy(stance.frame ?? new Quaternion()).multiply(rotationOf(angles).multiply(LOOK_AHEAD))
    camera.position.set(0, 0, distance).applyQuaternion(camera.quaternion).add(stance.pivot).add(this.shift)

    const bounds = boundsOf(state)
    const reach = bounds.min.distanceTo(bounds.max)
    const halfSpan = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2))
    this.span = 2 * halfSpan * Math.max(distance, 1)
    camera.aspect = aspect
    camera.fov = 2 * MathUtils.radToDeg(Math.atan(halfSpan / Math.min(1, aspect)))
    camera.near = Math.max(0.05, distance / 200, bounds.distanceToPoint(camera.position) / 20)
    camera.far = bounds.distanceToPoint(camera.position) + 4 * reach
    camera.updateProjectionMatrix()
    camera.updateMatrixWorld()
  }
}

function carried({ space }: ViewState, { mode, pose }: Focus): Stance {
  return {
    pivot: space ? pose.position : pose.position.clone().setZ(Math.max(0.5, pose.size / 2)),
    distance: FOLLOWING_DISTANCE * Math.max(1, pose.size),
    frame: rotationOf(pose),
    heading: 0,
    pitch: mode === 'follow' ? -FOLLOWING_TILT : 0,
    roll: 0,
  }
}

function standing(state: ViewState, focus: Focus | undefined): Stance {
  const stance = observer(state)
  if (!focus) return stance
  const position = stance.pivot.sub(aheadOf(stance, stance.distance))
  const sight = focus.pose.position.clone().sub(position)
  return { ...anglesOf(sight), pivot: focus.pose.position, distance: sight.length() }
}

function observer(state: ViewState): Stance {
  if (!state.space) {
    const distance = FLAT_DISTANCE * Math.max(state.geometry.width, state.geometry.height)
    return { pivot: boundsOf(state).getCenter(new Vector3()), distance, heading: 0, pitch: -FLAT_TILT, roll: 0 }
  }
  const { position, pivot, heading, pitch, roll } = state.space.eye
  const angles = { heading, pitch: -pitch, roll }
  const place = new Vector3().copy(position)
  const distance = Math.max(1, place.distanceTo(pivot))
  return { ...angles, pivot: place.add(aheadOf(angles, distance)), distance }
}

function aheadOf(angles: Angles, distance: number): Vector3 {
  return new Vector3(0, distance, 0).applyQuaternion(rotationOf(angles))
}
