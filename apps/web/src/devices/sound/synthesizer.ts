import type { SoundMessage } from '@bale/extensions/devices'
import { drumSound, instrumentTimbre } from './timbres.ts'
import { type Strike, Voice } from './voice.ts'

const MOST_VOICES = 64
const MIDI_MAX = 127
const CONCERT_A = { key: 69, hertz: 440 }

type Note = Extract<SoundMessage, { type: 'note' }>
type Keys = Pick<Extract<SoundMessage, { type: 'stop-notes' }>, 'instrument' | 'key'>

/** A keyboard and a drum kit. Times are on the audio clock. */
export class Synthesizer {
  /** Oldest first. A drum has no keys. */
  private readonly voices = new Map<Voice, Keys>()
  private readonly noise: AudioBuffer

  constructor(private readonly output: AudioNode) {
    const { sampleRate } = output.context
    this.noise = new AudioBuffer({ length: sampleRate, sampleRate })
    this.noise.copyToChannel(
      Float32Array.from({ length: sampleRate }, () => 2 * Math.random() - 1),
      0,
    )
  }

  playNote({ instrument, key, velocity, duration }: Note, when: number): void {
    const hertz = CONCERT_A.hertz * 2 ** ((key - CONCERT_A.key) / 12)
    // A key that is held cannot be pressed a second time.
    if (duration === null) this.stop({ instrument, key }, when)
    const strike = { timbre: instrumentTimbre(instrument), hertz, loudness: velocity / MIDI_MAX, when }
    const voice = this.sound(strike, { instrument, key })
    if (duration !== null) voice.release(when + duration)
  }

  playDrum(drum: number, velocity: number, when: number): void {
    this.sound({ ...drumSound(drum), loudness: velocity / MIDI_MAX, when }, { instrument: null, key: null })
  }

  stop({ instrument, key }: Keys, when: number): void {
    for (const [voice, held] of this.voices) {
      if (held.instrument === (instrument ?? held.instrument) && held.key === (key ?? held.key)) this.drop(voice, when)
    }
  }

  private sound(strike: Strike, keys: Keys): Voice {
    const [oldest] = this.voices.keys()
    if (this.voices.size >= MOST_VOICES) this.drop(oldest, strike.when)
    const voice = new Voice(this.output, this.noise, strike, () => this.voices.delete(voice))
    this.voices.set(voice, keys)
    return voice
  }

  private drop(voice: Voice, when: number): void {
    voice.release(when)
    this.voices.delete(voice)
  }
}
