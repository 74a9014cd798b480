import type { TurtleShape } from '@bale/model'
import { type DrawingShapes, readShapeFile, type Surface } from '@bale/paint'
import type { SpaceState } from '@bale/protocol'
import { BufferGeometry, Float32BufferAttribute } from 'three'
import { flatParts } from './flat-shapes.ts'
import { joined, part } from './parts.ts'
import { cone, cube, SOLID_SHAPES } from './solid-shapes.ts'

/** A shape as the 3D view has it, at size 1. */
export interface Form {
  geometry: BufferGeometry
  facesCamera: boolean
  /** False if it ignores its turtle's heading. */
  turns: boolean
  /** How far above a floor its middle is when it stands there. */
  lift: number
}

export const CUBE = formOf(cube(), false, false)
export const ARROWHEAD = formOf(cone(), false, true)

/** A model's shapes in 3D: those from its files first, then the built-in solids, then those made from 2D shapes. */
export class Forms {
  /** What is wrong with the files, in sentences. */
  readonly problems: string[] = []
  private readonly surfaces = new Map<string, Surface>()
  private readonly made = new Map<string, Form | null>()

  constructor(
    private readonly shapes: DrawingShapes,
    private readonly space: SpaceState | null,
  ) {
    if (!space) return
    const { count, texts } = space.shapeFiles
    for (let row = 0; row < count; row++) {
      const problem = texts.problem[row] || this.read(texts.text[row])
      if (problem) this.problems.push(`The 3D shapes in ${texts.name[row]} are not shown. ${problem}`)
    }
  }

  /** Null for a shape with nothing in it. */
  named(name: string): Form | null {
    let form = this.made.get(name)
    if (form === undefined) this.made.set(name, (form = this.make(name, this.shapes.turtle(name))))
    return form
  }

  isFromFile(name: string): boolean {
    return this.surfaces.has(name)
  }

  private read(text: string): string {
    try {
      for (const [name, surface] of readShapeFile(text)) this.surfaces.set(name, surface)
      return ''
    } catch (error) {
      return (error as Error).message
    }
  }

  private make(name: string, shape: TurtleShape): Form | null {
    const surface = this.surfaces.get(name)
    if (surface) return surface.positions.length > 0 ? formOf([part(geometryOf(surface))], false, true) : null
    const solid = SOLID_SHAPES.get(name)
    // A car is a side view in 2D, but a solid one has to point where it drives.
    if (solid) return formOf(solid(), false, shape.rotatable || name === 'car' || this.space !== null)
    const parts = flatParts(shape).filter((each) => each.getAttribute('position').count > 0)
    return parts.length > 0 ? formOf(parts, !shape.rotatable, true) : null
  }
}

function geometryOf({ positions, normals }: Surface): BufferGeometry {
  const geometry = new BufferGeometry()
  geometry.setAttribute('position', new Float32BufferAttribute(positions, 3))
  geometry.setAttribute('normal', new Float32BufferAttribute(normals, 3))
  geometry.normalizeNormals()
  return geometry
}

function formOf(parts: BufferGeometry[], facesCamera: boolean, turns: boolean): Form {
  const geometry = joined(parts)
  geometry.computeBoundingBox()
  return { geometry, facesCamera, turns, lift: facesCamera ? 0.5 : -geometry.boundingBox!.min.z }
}
