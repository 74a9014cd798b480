import type { FrameSize, VidMessage } from '@bale/extensions/devices'
import { Video } from 'lucide-react'
import type { ReactNode } from 'react'
import { receivedBytes } from '../bytes.ts'
import { DeviceStrip } from '../device-panel.tsx'
import type { Call, Device, DevicePort } from '../device.ts'
import { Cameras } from './cameras.ts'
import { Player } from './player.tsx'
import { Recorder } from './recorder.ts'
import { VideoSource } from './source.ts'

export default class Vid implements Device<VidMessage> {
  private readonly cameras: Cameras
  private readonly recorder = new Recorder()
  private source: VideoSource | null = null
  private player: { size: FrameSize | null } | null = null

  constructor(private readonly desk: DevicePort) {
    this.cameras = new Cameras(desk)
  }

  async handle(message: VidMessage, { halted }: Call): Promise<unknown> {
    switch (message.type) {
      case 'cameras':
        return this.cameras.names(halted)
      case 'open-camera':
        this.use(null)
        return this.use(await VideoSource.ofCamera(await this.cameras.open(message.index)), halted)
      case 'open-movie': {
        const movie = await VideoSource.ofMovie(new Blob([receivedBytes(message.bytes)]))
        if (movie) this.use(movie, halted)
        return movie !== null
      }
      case 'close':
        return this.use(null)
      case 'start':
      case 'stop':
        await this.opened[message.type]()
        this.report()
        return true
      case 'set-time':
        return this.opened.setTime(message.seconds)
      case 'capture':
        return this.opened.capturePng(message.size)
      case 'show-player':
        return this.showPlayer({ size: message.size })
      case 'hide-player':
        return this.showPlayer(null)
      default:
        return this.recorder.handle(message)
    }
  }

  render(): ReactNode {
    const { source, player } = this
    return (
      <>
        {source?.isCamera && (
          <DeviceStrip name="Camera" icon={<Video aria-hidden />} status="The model is using the camera.">
            <button className="button" onClick={() => this.takeCameraAway()}>
              Turn it off
            </button>
          </DeviceStrip>
        )}
        {player && <Player source={source} size={player.size} onClose={() => this.showPlayer(null)} />}
      </>
    )
  }

  dispose(): void {
    this.source?.close()
    this.recorder.dispose()
  }

  private get opened(): VideoSource {
    if (!this.source) throw new Error('vid: no selected source')
    return this.source
  }

  private takeCameraAway(): void {
    this.cameras.forbid()
    this.use(null)
  }

  private use(source: VideoSource | null, halted?: AbortSignal): void {
    if (halted?.aborted) return source?.close()
    this.source?.close()
    this.source = source
    source?.onEnded(() => (source.status === 'inactive' ? this.use(null) : this.report()))
    this.report()
    this.desk.changed()
  }

  private showPlayer(player: Vid['player']): void {
    this.player = player
    this.desk.changed()
  }

  private report(): void {
    this.desk.report(this.source?.status ?? 'inactive', this.source !== null)
  }
}
