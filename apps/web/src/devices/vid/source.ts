import type { FrameSize, VidStatus } from '@bale/extensions/devices'
import { bytesOfBlob } from '../bytes.ts'

/** A camera or a movie, in a video element that is never on the page. */
export class VideoSource {
  private readonly video = Object.assign(document.createElement('video'), { playsInline: true })
  /** A camera goes on while it is stopped, so its picture is kept. */
  private still: ImageBitmap | null = null

  private constructor(private readonly camera: MediaStream | null) {}

  static async ofCamera(stream: MediaStream): Promise<VideoSource> {
    const source = new VideoSource(stream)
    Object.assign(source.video, { srcObject: stream, muted: true })
    await source.video.play()
    return source
  }

  /** Null if the browser cannot play it. */
  static async ofMovie(file: Blob): Promise<VideoSource | null> {
    const source = new VideoSource(null)
    Object.assign(source.video, { src: URL.createObjectURL(file), preload: 'auto' })
    if ((await source.next('loadeddata')) && source.size.width > 0) return source
    source.close()
    return null
  }

  get isCamera(): boolean {
    return this.camera !== null
  }

  get status(): VidStatus {
    if (this.camera?.active === false) return 'inactive'
    return this.still || this.video.paused ? 'stopped' : 'playing'
  }

  get size(): FrameSize {
    return { width: this.video.videoWidth, height: this.video.videoHeight }
  }

  /** A movie can reach its end, and a camera be unplugged. */
  onEnded(listener: () => void): void {
    this.video.onended = listener
    for (const track of this.camera?.getTracks() ?? []) track.onended = listener
  }

  async start(): Promise<void> {
    this.still = null
    // A page that has not been clicked may play only without sound.
    this.video.muted = this.isCamera || !navigator.userActivation.hasBeenActive
    await this.video.play()
  }

  async stop(): Promise<void> {
    if (this.camera) this.still ??= await createImageBitmap(this.video)
    else this.video.pause()
  }

  /** Reports false if the movie has no such second. */
  async setTime(seconds: number): Promise<boolean> {
    if (this.camera) return true
    if (seconds < 0 || seconds > this.video.duration) return false
    this.video.currentTime = seconds
    return this.next('seeked')
  }

  paint(canvas: HTMLCanvasElement | OffscreenCanvas): void {
    const context = canvas.getContext('2d') as CanvasRenderingContext2D
    context.imageSmoothingQuality = 'high'
    context.drawImage(this.still ?? this.video, 0, 0, canvas.width, canvas.height)
  }

  async capturePng(size: FrameSize | null): Promise<Uint8Array> {
    const { width, height } = size ?? this.size
    const canvas = new OffscreenCanvas(width, height)
    this.paint(canvas)
    return bytesOfBlob(await canvas.convertToBlob())
  }

  close(): void {
    this.video.pause()
    for (const track of this.camera?.getTracks() ?? []) track.stop()
    URL.revokeObjectURL(this.video.src)
  }

  /** Gives false if an error comes first. */
  private next(event: 'loadeddata' | 'seeked'): Promise<boolean> {
    return new Promise((resolve) => {
      this.video.addEventListener(event, () => resolve(true), { once: true })
      this.video.onerror = () => resolve(false)
    })
  }
}
