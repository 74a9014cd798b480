import { CanvasSource, Texture } from 'pixi.js'
import type { Bitmap } from '../bitmap.ts'

interface Copy {
  texture: Texture
  version: number
  used: boolean
}

/** Keeps a copy on the GPU of each bitmap in use. */
export class BitmapTextures {
  private readonly copies = new Map<Bitmap, Copy>()

  /** The texture is brought up to date by `upload`, so the bitmap may still be painted on. */
  textureOf(bitmap: Bitmap): Texture {
    const { canvas } = bitmap
    let copy = this.copies.get(bitmap)
    if (copy?.texture.width !== canvas.width || copy.texture.height !== canvas.height) {
      copy?.texture.destroy(true)
      const source = new CanvasSource({
        resource: canvas,
        resolution: 1,
        scaleMode: bitmap.smooth ? 'linear' : 'nearest',
      })
      copy = { texture: new Texture({ source }), version: -1, used: true }
      this.copies.set(bitmap, copy)
    }
    copy.used = true
    return copy.texture
  }

  /** Renews the copies that were asked for since the last upload, and frees the rest. */
  upload(): void {
    for (const [bitmap, copy] of this.copies) {
      if (!copy.used) {
        copy.texture.destroy(true)
        this.copies.delete(bitmap)
      } else if (copy.version !== bitmap.version) {
        copy.texture.source.update()
      }
      copy.version = bitmap.version
      copy.used = false
    }
  }
}
