import { CanvasSource, Rectangle, Texture } from 'pixi.js'

const SIDE = 2048
/** Keeps a picture's neighbours from bleeding into it when it is scaled. */
const GUTTER = 2

/** Many small pictures in one texture, so that any mix of them is drawn in one batch. */
export class Atlas {
  private readonly canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE })
  readonly context = this.canvas.getContext('2d')!
  private readonly source = new CanvasSource({ resource: this.canvas, width: SIDE, height: SIDE, resolution: 1 })
  readonly whole = new Texture({ source: this.source })
  /** True once a picture has found no room. */
  full = false

  private shelf = { x: GUTTER, y: GUTTER, height: 0 }
  private changed = false
  private readonly textures: Texture[] = []

  /** `paint` gets a context whose origin is the picture's top left. Gives undefined if there is no room. */
  add(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): Texture | undefined {
    if (this.shelf.x + width + GUTTER > SIDE) {
      this.shelf = { x: GUTTER, y: this.shelf.y + this.shelf.height + GUTTER, height: 0 }
    }
    const { x, y } = this.shelf
    this.full ||= y + height + GUTTER > SIDE || x + width + GUTTER > SIDE
    if (this.full) return undefined
    this.shelf = { x: x + width + GUTTER, y, height: Math.max(this.shelf.height, height) }

    const { context } = this
    context.save()
    context.translate(x, y)
    context.beginPath()
    context.rect(0, 0, width, height)
    context.clip()
    paint(context)
    context.restore()
    this.changed = true
    return this.part(x, y, width, height)
  }

  /** A texture that lasts until the atlas is cleared. */
  part(x: number, y: number, width: number, height: number): Texture {
    const texture = new Texture({ source: this.source, frame: new Rectangle(x, y, width, height) })
    this.textures.push(texture)
    return texture
  }

  clear(): void {
    for (const texture of this.textures.splice(0)) texture.destroy()
    this.context.clearRect(0, 0, SIDE, SIDE)
    this.shelf = { x: GUTTER, y: GUTTER, height: 0 }
    this.full = false
  }

  upload(): void {
    if (this.changed) this.source.update()
    this.changed = false
  }
}
