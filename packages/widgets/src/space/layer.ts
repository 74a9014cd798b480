import { DoubleSide, Group, type IUniform, PlaneGeometry, type Vector2, Vector3 } from 'three'
import { pixelOfPacked } from '../color.ts'
import { ARROWHEAD, type Form, type Forms } from './forms.ts'
import { Instances } from './instances.ts'
import { anglesOf, type Pose, rotationOf } from './places.ts'
import { BODY_SHADER, STROKE_SHADER } from './shaders.ts'

/** How much of its length a shape that is only a line has behind its turtle. */
const LINE_SHAPES = new Map([
  ['line', 0.5],
  ['line half', 0],
  ['line-half', 0],
])
const LEAST_ARROWHEAD = 0.4
const STRIP = new PlaneGeometry()

export type ScreenUniforms = { viewport: IUniform<Vector2>; near: IUniform<number> }

/** A line is as wide as the greater of these. */
export interface Width {
  pixels: number
  patches: number
}

/** Things that change together, in one draw call for each form. Colours are packed as in view frames. */
export class Layer extends Group {
  private readonly strokes: Instances
  private readonly bodies = new Map<Form, Instances>()
  private version?: string

  constructor(uniforms: ScreenUniforms) {
    super()
    this.strokes = new Instances(STRIP, { vertexShader: STROKE_SHADER, uniforms, side: DoubleSide })
    this.add(this.strokes)
  }

  /** Replaces all that it holds with what `fill` puts there, unless it holds this version already. */
  show(version: readonly unknown[], fill: (layer: Layer) => void): void {
    if (version.join() === this.version) return
    this.version = version.join()
    for (const instances of this.all) instances.begin()
    fill(this)
    for (const instances of this.all) instances.end()
  }

  body(form: Form, { position: { x, y, z }, size, heading, pitch, roll }: Pose, color: number): void {
    let instances = this.bodies.get(form)
    if (!instances) {
      this.bodies.set(form, (instances = new Instances(form.geometry, { vertexShader: BODY_SHADER, uniforms: {} })))
      this.add(instances)
    }
    instances.put(
      [x, y, z, size, form.turns ? heading : 0, pitch, roll, Number(form.facesCamera)],
      pixelOfPacked(color),
    )
  }

  turtle(forms: Forms, shape: string, pose: Pose, color: number, lineThickness = 0): void {
    const behind = forms.isFromFile(shape) ? undefined : LINE_SHAPES.get(shape)
    if (behind === undefined) {
      const form = forms.named(shape)
      return form ? this.body(form, pose, color) : undefined
    }
    const ahead = new Vector3(0, pose.size, 0).applyQuaternion(rotationOf(pose))
    const along = (share: number): Vector3 => pose.position.clone().addScaledVector(ahead, share)
    this.stroke(along(-behind), along(0.5), { pixels: 1, patches: lineThickness }, color)
  }

  stroke(from: Vector3, to: Vector3, { pixels, patches }: Width, color: number): void {
    this.strokes.put([from.x, from.y, from.z, Math.max(1, pixels), to.x, to.y, to.z, patches], pixelOfPacked(color))
  }

  /** The head of a directed link, just short of the turtle at `to`. */
  arrowhead(from: Vector3, to: Vector3, thickness: number, end2Size: number, color: number): void {
    const way = to.clone().sub(from)
    const size = Math.max(LEAST_ARROWHEAD, thickness * 3)
    const position = to.clone().sub(way.clone().clampLength(0, (end2Size + size) / 2))
    this.body(ARROWHEAD, { position, size, ...anglesOf(way) }, color)
  }

  /** Frees what it has on the GPU. It can be filled again. */
  release(): void {
    for (const instances of this.all) instances.release()
    for (const instances of this.bodies.values()) this.remove(instances)
    this.bodies.clear()
    this.version = undefined
  }

  private get all(): Instances[] {
    return [this.strokes, ...this.bodies.values()]
  }
}
