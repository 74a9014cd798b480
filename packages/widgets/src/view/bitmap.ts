/** A canvas that tells when it has changed, so that a copy on the GPU is renewed only then. */
export class Bitmap {
  readonly canvas = document.createElement('canvas')
  readonly context = this.canvas.getContext('2d')!
  version = 0

  /** `smooth` is false for a bitmap whose pixels stay squares when enlarged. */
  constructor(readonly smooth: boolean) {}

  /** Empties the bitmap, too. */
  resize(width: number, height: number): void {
    this.canvas.width = Math.max(1, Math.round(width))
    this.canvas.height = Math.max(1, Math.round(height))
    this.version++
  }
}
