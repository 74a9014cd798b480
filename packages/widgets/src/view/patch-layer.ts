import { pixelOfPacked } from '../color.ts'
import type { Size } from '../layout/boxes.ts'
import { Bitmap } from './bitmap.ts'
import type { Agents } from './overrides.ts'

const OPAQUE = 0xff << 24

/** The patches as one bitmap, a pixel each, and which of them have labels. */
export class PatchLayer {
  readonly bitmap = new Bitmap(false)
  labelledRows: number[] = []
  private image?: ImageData

  update({ count, numbers, texts }: Agents['patches'], { width, height }: Size): void {
    if (this.image?.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height)
      this.bitmap.resize(width, height)
    }
    const pixels = new Int32Array(this.image.data.buffer)
    this.labelledRows = []
    for (let row = 0; row < count; row++) {
      pixels[row] = pixelOfPacked(numbers.color[row]) | OPAQUE
      if (texts.label[row] !== '') this.labelledRows.push(row)
    }
    this.bitmap.context.putImageData(this.image, 0, 0)
    this.bitmap.version++
  }
}
