import type { ReliefCamera } from '@bale/extensions/devices'

const DEGREES_PER_PIXEL = 0.4
/** Of the distance. */
const PAN_PER_PIXEL = 0.002
const NEAREST = 1
const FURTHEST = 10_000

export function orbited(camera: ReliefCamera, across: number, down: number): ReliefCamera {
  const heading = (((camera.heading + across * DEGREES_PER_PIXEL) % 360) + 360) % 360
  return { ...camera, heading, pitch: Math.max(-90, Math.min(90, camera.pitch + down * DEGREES_PER_PIXEL)) }
}

/** The ground follows the pointer. */
export function panned(camera: ReliefCamera, across: number, down: number): ReliefCamera {
  const angle = (camera.heading * Math.PI) / 180
  const step = camera.distance * PAN_PER_PIXEL
  const focusX = camera.focusX + step * (down * Math.sin(angle) - across * Math.cos(angle))
  const focusY = camera.focusY + step * (down * Math.cos(angle) + across * Math.sin(angle))
  return { ...camera, focusX, focusY }
}

export function zoomed(camera: ReliefCamera, factor: number): ReliefCamera {
  return { ...camera, distance: Math.max(NEAREST, Math.min(FURTHEST, camera.distance / factor)) }
}
