/** How each instrument and drum is synthesized. They suggest the real ones, and need no samples to be fetched. */
import { DRUMS, INSTRUMENTS } from '@bale/extensions/sound-names'
import type { Timbre } from './voice.ts'

type Waves = Timbre['waves']

const FAMILY_SIZE = 8

const sines = (...ratios: number[]): Waves => ratios.map((ratio, at) => ['sine', ratio, 0.7 / (at + 1)])
const single = (wave: OscillatorType): Waves => [[wave, 1, wave === 'sine' || wave === 'triangle' ? 1 : 0.6]]
const together = (wave: OscillatorType, ...ratios: number[]): Waves => ratios.map((ratio) => [wave, ratio, 0.35])

function struck(waves: Waves, decay: number, more: Partial<Timbre> = {}): Timbre {
  return { waves, attack: 0.003, decay, sustain: 0, ...more }
}

function held(waves: Waves, attack: number, more: Partial<Timbre> = {}): Timbre {
  return { waves, attack, decay: 0.3, sustain: 0.75, ...more }
}

const hiss = (level: number, hertz?: number): Partial<Timbre> => ({ noise: { level, hertz } })

const PLUCKED = struck(single('sawtooth'), 1.2, { brightness: 6 })
const BOWED = held(single('sawtooth'), 0.07, { brightness: 7 })
const REED = held(together('square', 1, 2), 0.03, { brightness: 6 })
const VOICE = held(sines(1, 2, 3, 1.005), 0.12)
const SKIN = struck(single('sine'), 0.5, { slide: 1.5, ...hiss(0.3) })
const WOOD = struck(sines(1, 3.9), 0.35)

/** General MIDI's sixteen, in its order. */
const FAMILIES: Timbre[] = [
  struck([...single('triangle'), ['sawtooth', 1.001, 0.3]], 2, { brightness: 6 }), // Piano
  struck(sines(1, 4, 6.3), 1.4), // Chromatic percussion
  held(sines(1, 2, 0.5, 3, 4), 0.01, { sustain: 0.7 }), // Organ
  PLUCKED, // Guitar
  struck([...single('triangle'), ['sawtooth', 1, 0.4]], 1.5, { brightness: 5 }), // Bass
  BOWED, // Strings
  held(together('sawtooth', 1, 1.006, 0.995), 0.15, { brightness: 5 }), // Ensemble
  held(single('sawtooth'), 0.035, { brightness: 5, slide: 0.98 }), // Brass
  REED, // Reed
  held(sines(1, 2), 0.05, hiss(0.25)), // Pipe
  held(together('sawtooth', 1, 1.004), 0.01), // Synth lead
  held(together('triangle', 1, 1.007, 2.003), 0.35), // Synth pad
  held(sines(1, 1.5, 2.76), 0.08, { flutter: 7 }), // Synth effects
  struck(together('sawtooth', 1, 2.01), 0.8, { brightness: 12 }), // Ethnic
  struck(sines(1, 2.02, 2.9), 0.7), // Percussive
  held([], 0.2, hiss(2)), // Sound effects
]

/** Those that are unlike their family. */
const EXCEPTIONS: [RegExp, Timbre][] = [
  [/^ELECTRIC PIANO/, struck(sines(1, 2, 7), 1.8)],
  [/HARPSICHORD|CLAVI/, struck(together('square', 1, 2), 0.8, { brightness: 14 })],
  [/MARIMBA|XYLOPHONE|KALIMBA/, WOOD],
  [/WOODBLOCK/, struck(sines(1, 2.7), 0.08)],
  [/VIBRAPHONE/, struck(sines(1, 4), 2.5, { flutter: 5 })],
  [/TUBULAR/, struck(sines(1, 2.76, 5.4, 8.9), 3.5)],
  [/DULCIMER|HARP$/, PLUCKED],
  [/ACCORDION|HARMONICA|REED ORGAN|BAG PIPE|SHANAI/, REED],
  [/MUTED ELECTRIC|PIZZICATO/, struck(single('sawtooth'), 0.25, { brightness: 4 })],
  [/OVERDRIVEN|DISTORTION/, held(together('square', 1, 1.005, 2), 0.005, { brightness: 9 })],
  [/TREMOLO/, { ...BOWED, flutter: 11 }],
  [/FIDDLE/, BOWED],
  [/TIMPANI|TAIKO|MELODIC TOM|SYNTH DRUM/, SKIN],
  [/CHOIR|VOICE/, VOICE],
  [/ORCHESTRA HIT/, struck(together('sawtooth', 0.5, 1, 1.5, 2), 0.4)],
  [/CLARINET/, held(single('square'), 0.04, { brightness: 4 })],
  [/SAX|OBOE/, held(together('sawtooth', 1, 2), 0.03, { brightness: 8 })],
  [/WHISTLE|OCARINA/, held(single('sine'), 0.03)],
  [/SQUARE WAVE/, held(single('square'), 0.005)],
  [/SAWTOOTH WAVE/, held(single('sawtooth'), 0.005)],
  [/FIFTHS/, held(together('sawtooth', 1, 1.5), 0.01)],
  [/REVERSE CYMBAL/, struck([], 0.05, { attack: 1.2, ...hiss(2, 7000) })],
  [/FRET NOISE/, struck([], 0.2, hiss(2, 2500))],
  [/BIRD/, held([['sine', 8, 0.7]], 0.01, { flutter: 9, slide: 0.6 })],
  [/TELEPHONE/, held(sines(4, 5), 0.005, { flutter: 20 })],
  [/HELICOPTER/, held([], 0.3, { flutter: 12, ...hiss(5, 200) })],
  [/GUNSHOT/, struck([], 0.35, hiss(4, 700))],
]

export function instrumentTimbre(instrument: number): Timbre {
  const exception = EXCEPTIONS.find(([names]) => names.test(INSTRUMENTS[instrument]))
  return exception?.[1] ?? FAMILIES[Math.floor(instrument / FAMILY_SIZE)]
}

const METAL = together('square', 1, 1.48, 2.3)
const skin = (decay: number): Timbre => struck(single('sine'), decay, { slide: 1.35, ...hiss(0.4) })

/** The first match counts. Each has the pitch of its low form. */
const DRUM_KINDS: [RegExp, number, Timbre][] = [
  [/BASS DRUM/, 52, struck([['sine', 1, 1.8]], 0.35, { slide: 2.6 })],
  [/SNARE/, 185, struck(single('triangle'), 0.18, hiss(2, 3000))],
  [/SIDE STICK/, 800, struck(single('triangle'), 0.04, hiss(1))],
  [/CLAP/, 0, struck([], 0.15, { flutter: 70, ...hiss(4, 1300) })],
  [/OPEN HI HAT/, 0, struck([], 0.5, hiss(1.2, 9000))],
  [/HI HAT/, 0, struck([], 0.06, hiss(1.4, 9000))],
  [/FLOOR TOM/, 75, skin(0.5)],
  [/MID TOM/, 125, skin(0.4)],
  [/LOW TOM/, 110, skin(0.4)],
  [/TOM/, 145, skin(0.35)],
  [/RIDE BELL|COWBELL/, 560, struck(METAL, 0.3, { brightness: 4 })],
  [/RIDE/, 3100, struck([['sine', 1, 0.1]], 1.1, hiss(0.6, 8000))],
  [/CYMBAL/, 0, struck([], 1.4, hiss(1.4, 6000))],
  [/TAMBOURINE/, 0, struck([], 0.25, { flutter: 35, ...hiss(1.8, 8000) })],
  [/VIBRASLAP/, 0, struck([], 0.9, { flutter: 28, ...hiss(2, 2500) })],
  [/BONGO/, 300, skin(0.13)],
  [/MUTE HI CONGA/, 200, skin(0.07)],
  [/CONGA/, 190, skin(0.25)],
  [/TIMBALE/, 260, struck(sines(1, 1.6, 2.3), 0.3, hiss(0.6, 3000))],
  [/AGOGO/, 660, struck(sines(1, 2.7), 0.3)],
  [/CABASA|MARACAS/, 0, struck([], 0.08, { attack: 0.015, ...hiss(1.5, 6500) })],
  [/SHORT WHISTLE/, 2400, struck(single('sine'), 0.15, { flutter: 40 })],
  [/LONG WHISTLE/, 2000, struck(single('sine'), 0.7, { flutter: 40 })],
  [/SHORT GUIRO/, 0, struck([], 0.12, { flutter: 60, ...hiss(3, 2200) })],
  [/LONG GUIRO/, 0, struck([], 0.2, { attack: 0.2, flutter: 35, ...hiss(3, 2200) })],
  [/CLAVES/, 2400, struck(single('sine'), 0.06)],
  [/WOOD BLOCK/, 700, struck(sines(1, 2.7), 0.08)],
  [/MUTE CUICA/, 620, struck(single('triangle'), 0.15, { slide: 0.6 })],
  [/OPEN CUICA/, 330, struck(single('triangle'), 0.3, { slide: 1.7 })],
  [/MUTE TRIANGLE/, 4200, struck(sines(1, 1.7), 0.12)],
  [/OPEN TRIANGLE/, 4200, struck(sines(1, 1.7), 1.5)],
]
const HIGH_FORM = 1.26

export function drumSound(drum: number): { timbre: Timbre; hertz: number } {
  const name = DRUMS[drum]
  const [, hertz, timbre] = DRUM_KINDS.find(([names]) => names.test(name))!
  return { timbre, hertz: /\bHI\b/.test(name) ? hertz * HIGH_FORM : hertz }
}
