import type { SoundMessage } from '@bale/extensions/devices'
import { Volume2, VolumeX } from 'lucide-react'
import type { ReactNode } from 'react'
import { receivedBytes } from '../bytes.ts'
import { DeviceStrip } from '../device-panel.tsx'
import type { Call, Device, DevicePort } from '../device.ts'
import { Synthesizer } from './synthesizer.ts'
import { Timeline } from './timeline.ts'

/** Leaves room for a chord. */
const SYNTHESIZER_LEVEL = 0.3

type PlayFile = Extract<SoundMessage, { type: 'play-file' }>

export default class Sound implements Device<SoundMessage> {
  private readonly audio = new AudioContext()
  private readonly volume = new GainNode(this.audio)
  private readonly timeline = new Timeline(this.audio)
  private readonly synthesizer: Synthesizer
  private readonly files = new Map<string, AudioBuffer>()
  private readonly fileTimeline = new Timeline(this.audio)
  private loop: AudioBufferSourceNode | null = null
  private isMuted = false

  constructor(private readonly desk: DevicePort) {
    const level = new GainNode(this.audio, { gain: SYNTHESIZER_LEVEL })
    level.connect(new DynamicsCompressorNode(this.audio)).connect(this.volume).connect(this.audio.destination)
    this.synthesizer = new Synthesizer(level)
    this.audio.onstatechange = () => desk.changed()
  }

  handle(message: SoundMessage, { at }: Call): Promise<number> | void {
    if (message.type === 'load') return this.load(message.path, message.bytes)
    const { timeline, synthesizer } = this
    const now = timeline.timeOf(at)
    if (message.type === 'stop-loop') return this.loop?.stop(now)
    if (message.type === 'stop-notes') {
      if (message.instrument === null) timeline.clear()
      return synthesizer.stop(message, now)
    }
    if (!this.wake()) return
    if (message.type === 'drum')
      timeline.schedule(now, (when) => synthesizer.playDrum(message.drum, message.velocity, when))
    else if (message.type === 'note')
      timeline.schedule(now + message.delay, (when) => synthesizer.playNote(message, when))
    else this.fileTimeline.schedule(now + message.delay, (when) => this.playFile(message, when))
  }

  render(): ReactNode {
    const isBlocked = this.isBlocked
    const isSilent = isBlocked || this.isMuted
    const status = isBlocked ? 'The model wants to play sound.' : this.isMuted ? 'Sound is off.' : 'Sound is on.'
    return (
      <DeviceStrip name="Sound" icon={isSilent ? <VolumeX aria-hidden /> : <Volume2 aria-hidden />} status={status}>
        <button className={isBlocked ? 'button primary' : 'button'} onClick={() => this.setMuted(!isSilent)}>
          {isSilent ? 'Turn sound on' : 'Mute'}
        </button>
      </DeviceStrip>
    )
  }

  dispose(): void {
    this.timeline.clear()
    this.fileTimeline.clear()
    void this.audio.close()
  }

  /** A browser plays nothing until its page has been clicked. */
  private get isBlocked(): boolean {
    return this.audio.state !== 'running' && !navigator.userActivation.hasBeenActive
  }

  /** Reports false if sounds would only pile up, to burst out together later. */
  private wake(): boolean {
    if (this.isBlocked) return false
    if (this.audio.state !== 'running') void this.audio.resume()
    return true
  }

  private setMuted(isMuted: boolean): void {
    this.isMuted = isMuted
    this.volume.gain.value = isMuted ? 0 : 1
    this.wake()
    this.desk.changed()
  }

  private async load(path: string, bytes: Uint8Array): Promise<number> {
    const buffer = await this.audio.decodeAudioData(receivedBytes(bytes).buffer).catch(() => null)
    if (!buffer) throw new Error(`This browser cannot play ${path}. Save it as WAV or MP3.`)
    this.files.set(path, buffer)
    return buffer.duration
  }

  private playFile({ path, loops }: PlayFile, when: number): void {
    const source = new AudioBufferSourceNode(this.audio, { buffer: this.files.get(path), loop: loops })
    source.connect(this.volume)
    source.start(when)
    if (!loops) return
    this.loop?.stop(when)
    this.loop = source
  }
}
