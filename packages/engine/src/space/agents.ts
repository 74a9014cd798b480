import { Patch } from '../world/patch.ts'
import { Turtle } from '../world/turtle.ts'
import { vector, type Vector } from './vectors.ts'

/** Every turtle of a 3D model is one of these, so 2D turtles carry nothing of the third axis. */
export class SpatialTurtle extends Turtle {
  zcor = 0
  pitch = 0
  roll = 0

  override startOn(patch: Patch): void {
    super.startOn(patch)
    this.zcor = patch.pzcor
  }

  override inherit(parent: SpatialTurtle): void {
    super.inherit(parent)
    this.zcor = parent.zcor
    this.pitch = parent.pitch
    this.roll = parent.roll
  }
}

export class SpatialPatch extends Patch {
  constructor(
    patchIndex: number,
    pxcor: number,
    pycor: number,
    readonly zcor: number,
  ) {
    super(patchIndex, pxcor, pycor)
  }

  override get pzcor(): number {
    return this.zcor
  }

  override get name(): string {
    return `${super.name} ${this.zcor}`
  }
}

export type Placed = SpatialTurtle | SpatialPatch

/** For a turtle or a patch of a 3D model. */
export function positionOf(agent: Turtle | Patch): Vector {
  const { xcor, ycor, zcor } = agent as Placed
  return vector(xcor, ycor, zcor)
}
