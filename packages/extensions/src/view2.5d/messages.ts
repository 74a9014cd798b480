import type { Color } from '@bale/engine/extension'
import * as z from 'zod/mini'

/** How a window looks at its scene. The teacher can change it too. */
const camera = z.object({
  /** Degrees clockwise from north. */
  heading: z.number(),
  /** Degrees down from the horizon. */
  pitch: z.number(),
  distance: z.number(),
  focusX: z.number(),
  focusY: z.number(),
  zScale: z.number(),
})
export type ReliefCamera = z.infer<typeof camera>

export interface ReliefTurtle {
  x: number
  y: number
  /** Before the z-scale. */
  height: number
  heading: number
  size: number
  shape: string
  color: Color
  stemColor?: Color
}

export interface ReliefLink {
  /** Indexes into the scene's turtles. */
  ends: [number, number]
  color: Color
  thickness: number
}

export interface ReliefScene {
  bounds: { minPxcor: number; maxPxcor: number; minPycor: number; maxPycor: number }
  /** Red, green and blue for each patch, row by row from the top. */
  patchColors: Uint8Array
  /** The bytes of a `Float32Array`, in the same order. Null in a turtle view, whose ground is flat. */
  patchHeights: Uint8Array | null
  turtles: ReliefTurtle[]
  links: ReliefLink[]
}

export interface ReliefMessage {
  type: 'window'
  title: string
  /** Tells this window from an earlier one of the same title. */
  id: number
  camera: ReliefCamera
  /** Rises whenever the model sets the camera, which then overrules the teacher. */
  cameraVersion: number
  stemThickness: number
  linksLieFlat: boolean
  scene: ReliefScene
}

/** Where the teacher has moved each window's camera. */
export const reliefStatus = z.array(z.object({ id: z.int(), cameraVersion: z.int(), camera }))
export type ReliefStatus = z.infer<typeof reliefStatus>
