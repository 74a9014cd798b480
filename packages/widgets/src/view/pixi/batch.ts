import { type IParticle, ParticleContainer, type Texture } from 'pixi.js'

const ALL_DYNAMIC = { position: true, rotation: true, vertex: true, uvs: true, color: true }

/** Pictures from one atlas, drawn in order in a single call. Its particles are reused from frame to frame. */
export class Batch {
  readonly container: ParticleContainer
  private readonly pool: IParticle[] = []
  private count = 0

  constructor(atlas: Texture) {
    this.container = new ParticleContainer({ texture: atlas, dynamicProperties: ALL_DYNAMIC })
  }

  begin(): void {
    this.count = 0
  }

  /** Adds a picture centred on a point. The caller may go on to scale and turn it. */
  add(texture: Texture, x: number, y: number, pixel: number): IParticle {
    if (this.count === this.pool.length) {
      this.pool.push({ texture, x, y, color: pixel, scaleX: 1, scaleY: 1, rotation: 0, anchorX: 0.5, anchorY: 0.5 })
    }
    const particle = this.pool[this.count++]
    particle.texture = texture
    particle.x = x
    particle.y = y
    particle.color = pixel
    particle.rotation = 0
    return particle
  }

  end(): void {
    this.container.particleChildren = this.pool.slice(0, this.count)
    this.container.update()
  }
}
