import type { Graphics } from '../host.ts'
import { LINK, TURTLE } from '../world/agent.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import { SpatialDrawing } from './drawing.ts'
import { Eye } from './eye.ts'
import { shortestOffset } from './geometry.ts'
import type { ShapeFile } from './shape-files.ts'
import { plus, vector } from './vectors.ts'

/** What only a 3D world has. */
export class Space {
  readonly drawing: SpatialDrawing
  /** The files that `load-shapes-3d` has named, the latest last. */
  readonly shapeFiles = new Map<string, ShapeFile>()
  private readonly observer = new Eye()

  constructor(
    private readonly world: World,
    graphics: Graphics,
  ) {
    this.drawing = new SpatialDrawing(graphics)
  }

  /** It catches up with its subject when it is read, so that moves cost nothing more. */
  get eye(): Eye {
    const { subject, perspective, topology } = this.world
    const { observer } = this
    if (subject?.kind === LINK) {
      const start = positionOf(subject.end1)
      const { x, y, z } = shortestOffset(topology, start, positionOf(subject.end2))
      observer.faceAgentAt(plus(start, vector(x / 2, y / 2, z / 2)))
    } else if (subject?.kind === TURTLE && perspective !== 'watch') {
      observer.position = positionOf(subject)
      observer.turnTo(subject as SpatialTurtle)
    } else if (subject) {
      observer.faceAgentAt(positionOf(subject))
    }
    return observer
  }

  resetEye(): void {
    this.observer.reset(this.world.topology)
  }
}
