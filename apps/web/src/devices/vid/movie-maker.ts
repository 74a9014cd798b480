import type { FrameSize } from '@bale/extensions/devices'
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
} from 'mediabunny'

/** Encodes pictures as an MP4. */
export class MovieMaker {
  private readonly output = new Output({ format: new Mp4OutputFormat(), target: new BufferTarget() })
  private frameCount = 0

  private constructor(
    private readonly canvas: OffscreenCanvas,
    private readonly track: CanvasSource,
    private readonly frameRate: number,
  ) {
    this.output.addVideoTrack(track, { frameRate })
  }

  /** Null if the browser has no encoder, as over plain HTTP. */
  static async begin(size: FrameSize, frameRate: number): Promise<MovieMaker | null> {
    // H.264 takes only even sizes.
    const [width, height] = [size.width, size.height].map((length) => length + (length % 2))
    const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'av1'], { width, height, bitrate: QUALITY_HIGH })
    if (!codec) return null
    const canvas = new OffscreenCanvas(width, height)
    const maker = new MovieMaker(canvas, new CanvasSource(canvas, { codec, bitrate: QUALITY_HIGH }), frameRate)
    await maker.output.start()
    return maker
  }

  async add(png: Blob): Promise<void> {
    const { canvas, frameRate } = this
    const picture = await createImageBitmap(png)
    canvas.getContext('2d')!.drawImage(picture, 0, 0, canvas.width, canvas.height)
    picture.close()
    await this.track.add(this.frameCount++ / frameRate, 1 / frameRate)
  }

  async finish(): Promise<Uint8Array> {
    await this.output.finalize()
    return new Uint8Array(this.output.target.buffer!)
  }

  /** Frees the encoder of a movie that was not finished. */
  abandon(): void {
    if (this.output.state === 'started') void this.output.cancel()
  }
}
