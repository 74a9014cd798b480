import {
  type BufferGeometry,
  DynamicDrawUsage,
  Group,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  ShaderMaterial,
  type ShaderMaterialParameters,
} from 'three'

const FLOATS = 8
const FIRST_CAPACITY = 64

const FRAGMENT_SHADER = `
  varying vec4 paint;
  void main() { gl_FragColor = paint; }`

export type Look = Pick<ShaderMaterialParameters, 'vertexShader' | 'uniforms' | 'side'>

/** Many copies of one geometry. A shader gets each copy's eight numbers as `first` and `second`, and its `rgba`. */
export class Instances extends Group {
  private readonly solid: Batch
  private readonly translucent: Batch

  constructor(form: BufferGeometry, look: Look) {
    super()
    const shared = { ...look, fragmentShader: FRAGMENT_SHADER, forceSinglePass: true }
    this.solid = new Batch(form, new ShaderMaterial(shared))
    this.translucent = new Batch(form, new ShaderMaterial({ ...shared, transparent: true, depthWrite: false }))
    this.add(this.solid.mesh, this.translucent.mesh)
  }

  /** Starts over. */
  begin(): void {
    this.solid.count = this.translucent.count = 0
  }

  /** `pixel` is as `pixelOf` gives it. */
  put(numbers: ArrayLike<number>, pixel: number): void {
    const alpha = pixel >>> 24
    if (alpha === 255) this.solid.put(numbers, pixel)
    else if (alpha > 0) this.translucent.put(numbers, pixel)
  }

  end(): void {
    this.solid.upload()
    this.translucent.upload()
  }

  release(): void {
    for (const { mesh } of [this.solid, this.translucent]) {
      mesh.geometry.dispose()
      mesh.material.dispose()
    }
  }
}

class Batch {
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>
  count = 0
  private numbers = new Float32Array(FIRST_CAPACITY * FLOATS)
  private pixels = new Int32Array(FIRST_CAPACITY)
  private buffers?: [InstancedInterleavedBuffer, InstancedBufferAttribute]

  constructor(
    private readonly form: BufferGeometry,
    material: ShaderMaterial,
  ) {
    this.mesh = new Mesh(new InstancedBufferGeometry(), material)
    this.mesh.frustumCulled = this.mesh.visible = false
  }

  put(numbers: ArrayLike<number>, pixel: number): void {
    if (this.count === this.pixels.length) this.grow()
    const start = this.count * FLOATS
    for (let at = 0; at < FLOATS; at++) this.numbers[start + at] = numbers[at]
    this.pixels[this.count++] = pixel
  }

  upload(): void {
    this.mesh.visible = this.count > 0
    if (this.count === 0) return
    const [numbers, colors] = (this.buffers ??= this.attach())
    numbers.addUpdateRange(0, this.count * FLOATS)
    colors.addUpdateRange(0, this.count * 4)
    numbers.needsUpdate = colors.needsUpdate = true
    this.mesh.geometry.instanceCount = this.count
  }

  private grow(): void {
    const { numbers, pixels } = this
    this.numbers = new Float32Array(numbers.length * 2)
    this.numbers.set(numbers)
    this.pixels = new Int32Array(pixels.length * 2)
    this.pixels.set(pixels)
    this.buffers = undefined
  }

  /** A buffer on the GPU cannot grow, so a larger one takes a new geometry. */
  private attach(): [InstancedInterleavedBuffer, InstancedBufferAttribute] {
    const numbers = new InstancedInterleavedBuffer(this.numbers, FLOATS).setUsage(DynamicDrawUsage)
    const colors = new InstancedBufferAttribute(new Uint8Array(this.pixels.buffer), 4, true).setUsage(DynamicDrawUsage)
    const geometry = new InstancedBufferGeometry()
    const form = this.form.clone()
    geometry.setIndex(form.index)
    for (const [name, attribute] of Object.entries(form.attributes)) geometry.setAttribute(name, attribute)
    geometry.setAttribute('first', new InterleavedBufferAttribute(numbers, 4, 0))
    geometry.setAttribute('second', new InterleavedBufferAttribute(numbers, 4, 4))
    geometry.setAttribute('rgba', colors)
    this.mesh.geometry.dispose()
    this.mesh.geometry = geometry
    return [numbers, colors]
  }
}
