/** One sounding note or drum beat, built from oscillators and noise. */

export interface Timbre {
  /** Each wave, with its pitch as a multiple of the note's and its share of the loudness. */
  waves: [wave: OscillatorType, ratio: number, level: number][]
  /** Seconds to reach full loudness. */
  attack: number
  /** Seconds to fall most of the way to `sustain`. */
  decay: number
  /** 0 for what is struck or plucked. */
  sustain: number
  /** Where a low-pass filter starts, as a multiple of the note's pitch. It closes as the note decays. */
  brightness?: number
  /** Breath, rattle or hiss, around a frequency or else around the note's. */
  noise?: { level: number; hertz?: number }
  /** The pitch starts at this multiple and slides home. */
  slide?: number
  /** The loudness flutters this many times a second. */
  flutter?: number
}

export interface Strike {
  timbre: Timbre
  hertz: number
  /** From 0 to 1. */
  loudness: number
  when: number
}

const RELEASE_SECONDS = 0.04
/** An exponential fall is inaudible after this many time constants. */
const FADED = 7
const TIME_CONSTANTS_PER_DECAY = 3
const SLIDE_SECONDS = 0.06
const HIGHEST_HERTZ = 18_000

export class Voice {
  private readonly sources: AudioScheduledSourceNode[] = []
  private readonly envelope: GainNode
  private readonly damper: GainNode
  private endsAt = Infinity

  constructor(output: AudioNode, noise: AudioBuffer, strike: Strike, ended: () => void) {
    const { context } = output
    const { timbre, when, loudness } = strike
    const fall = timbre.decay / TIME_CONSTANTS_PER_DECAY
    this.envelope = new GainNode(context, { gain: 0 })
    this.damper = new GainNode(context)
    this.envelope.gain.setValueAtTime(0, when).linearRampToValueAtTime(loudness, when + timbre.attack)
    this.envelope.gain.setTargetAtTime(loudness * timbre.sustain, when + timbre.attack, fall)
    this.envelope.connect(this.damper).connect(output)

    const input = timbre.flutter ? this.fluttering(timbre.flutter) : this.envelope
    this.addWaves(strike, input)
    this.addNoise(strike, input, noise)
    for (const source of this.sources) source.start(when)
    this.sources[0].onended = () => {
      this.damper.disconnect()
      ended()
    }
    if (timbre.sustain === 0) this.end(when + timbre.attack + FADED * fall)
  }

  release(when: number): void {
    this.damper.gain.setTargetAtTime(0, when, RELEASE_SECONDS)
    this.end(when + FADED * RELEASE_SECONDS)
  }

  private end(when: number): void {
    if (when >= this.endsAt) return
    this.endsAt = when
    for (const source of this.sources) source.stop(when)
  }

  private addWaves({ timbre, hertz, when }: Strike, input: AudioNode): void {
    const { context } = input
    const { brightness, sustain, slide = 1 } = timbre
    const cutoff = brightness ? Math.min(HIGHEST_HERTZ, hertz * brightness) : HIGHEST_HERTZ
    const filter = new BiquadFilterNode(context, { frequency: cutoff })
    if (brightness && sustain === 0) filter.frequency.setTargetAtTime(Math.min(cutoff, 2 * hertz), when, timbre.decay)
    filter.connect(input)
    for (const [type, ratio, gain] of timbre.waves) {
      const frequency = Math.min(HIGHEST_HERTZ, hertz * ratio)
      const wave = new OscillatorNode(context, { type, frequency: Math.min(HIGHEST_HERTZ, frequency * slide) })
      if (slide !== 1) wave.frequency.setTargetAtTime(frequency, when, SLIDE_SECONDS)
      wave.connect(new GainNode(context, { gain })).connect(filter)
      this.sources.push(wave)
    }
  }

  private addNoise({ timbre: { noise }, hertz }: Strike, input: AudioNode, buffer: AudioBuffer): void {
    if (!noise) return
    const { context } = input
    const hiss = new AudioBufferSourceNode(context, { buffer, loop: true })
    const frequency = Math.min(HIGHEST_HERTZ, noise.hertz ?? 2 * hertz)
    const band = new BiquadFilterNode(context, { type: 'bandpass', frequency, Q: 0.7 })
    hiss
      .connect(band)
      .connect(new GainNode(context, { gain: noise.level }))
      .connect(input)
    this.sources.push(hiss)
  }

  private fluttering(frequency: number): AudioNode {
    const { context } = this.envelope
    const fluttered = new GainNode(context, { gain: 0.55 })
    const flutter = new OscillatorNode(context, { frequency })
    flutter.connect(new GainNode(context, { gain: 0.45 })).connect(fluttered.gain)
    fluttered.connect(this.envelope)
    this.sources.push(flutter)
    return fluttered
  }
}
