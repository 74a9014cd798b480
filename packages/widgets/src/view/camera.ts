import { Picture, type Point } from '@bale/paint'
import type { ViewGeometry } from '@bale/protocol'
import type { Size } from '../layout/boxes.ts'

/** An agent to keep in the middle, in world coordinates, and perhaps how many patches to show around it. */
export interface Following extends Point {
  radius?: number
  /** A close-up takes all its room, whatever the world's proportions, and `radius` is for its shorter side. */
  fillsRoom?: boolean
}

/** Maps the world to the screen, in CSS pixels, with wrapping and following. */
export class Camera implements Size {
  readonly width: number
  readonly height: number
  /** The whole world at the size it has on the screen. */
  readonly picture: Picture
  readonly patchSize: number
  private readonly shift: Point = { x: 0, y: 0 }

  /** The view takes as much of `room` as the world's proportions allow. */
  constructor(
    private readonly geometry: ViewGeometry,
    room: Size,
    following?: Following,
  ) {
    const fitting = Math.min(room.width / geometry.width, room.height / geometry.height)
    this.width = following?.fillsRoom ? room.width : Math.max(1, Math.round(fitting * geometry.width))
    this.height = following?.fillsRoom ? room.height : Math.max(1, Math.round(fitting * geometry.height))
    const radius = following?.radius
    const span = following?.fillsRoom ? Math.min(this.width, this.height) : Math.max(this.width, this.height)
    this.patchSize = radius === undefined ? fitting : span / (2 * Math.max(0, radius) + 1)
    this.picture = new Picture({ ...geometry, patchSize: this.patchSize })
    if (following) {
      this.shift = { x: this.width / 2 - this.picture.x(following.x), y: this.height / 2 - this.picture.y(following.y) }
    }
  }

  x(xcor: number): number {
    return this.picture.x(xcor) + this.shift.x
  }

  y(ycor: number): number {
    return this.picture.y(ycor) + this.shift.y
  }

  /** Visits each place where something within `reach` of this screen point shows: none if out of sight, more if it wraps. */
  forEachImage(x: number, y: number, reach: number, visit: (x: number, y: number) => void): void {
    const { picture, geometry } = this
    const firstX = firstImage(x, reach, geometry.wrapX ? picture.width : 0)
    const firstY = firstImage(y, reach, geometry.wrapY ? picture.height : 0)
    const stepX = geometry.wrapX ? picture.width : Infinity
    const stepY = geometry.wrapY ? picture.height : Infinity
    const lastX = this.width + Math.min(reach, stepX)
    const lastY = this.height + Math.min(reach, stepY)
    for (let imageY = firstY; imageY < lastY; imageY += stepY) {
      for (let imageX = firstX; imageX < lastX; imageX += stepX) visit(imageX, imageY)
    }
  }

  /** The world coordinates of a screen point. Outside the world it is not `inside`, and they are those of the edge. */
  toWorld(point: Point): Point & { inside: boolean } {
    const { minPxcor, minPycor, maxPycor, width, height, wrapX, wrapY } = this.geometry
    const screenX = Math.max(0, Math.min(this.width - 0.01, point.x))
    const screenY = Math.max(0.01, Math.min(this.height, point.y))
    const x = rounded(minPxcor - 0.5 + (screenX - this.shift.x) / this.patchSize)
    const y = rounded(maxPycor + 0.5 - (screenY - this.shift.y) / this.patchSize)
    const across = intoWorld(x, minPxcor - 0.5, width, wrapX)
    const up = intoWorld(y, minPycor - 0.5, height, wrapY)
    const onScreen = point.x >= 0 && point.x <= this.width && point.y >= 0 && point.y <= this.height
    const inside = onScreen && (wrapX || across === x) && (wrapY || up === y)
    // As in NetLogo, a pointer cannot pick out part of a patch that is a pixel or less across.
    return this.patchSize > 1 ? { x: across, y: up, inside } : { x: Math.round(across), y: Math.round(up), inside }
  }
}

/** The least position, in steps of `period`, that reaches onto the screen; Infinity if there is none. */
function firstImage(position: number, reach: number, period: number): number {
  if (period === 0) return position > -reach ? position : Infinity
  return position + (Math.floor((-Math.min(reach, period) - position) / period) + 1) * period
}

/** So that the middle of a patch is a whole number, whatever the zoom. */
function rounded(coordinate: number): number {
  return Math.round(coordinate * 1e6) / 1e6
}

function intoWorld(coordinate: number, least: number, length: number, wraps: boolean): number {
  if (wraps) return coordinate - Math.floor((coordinate - least) / length) * length
  return Math.max(least, Math.min(least + length - 1e-9, coordinate))
}
