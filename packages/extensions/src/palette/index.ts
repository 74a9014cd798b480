import {
  defineExtension,
  fail,
  hsbToRgb,
  isList,
  reporter,
  type Context,
  type List,
  type Value,
} from '@bale/engine/extension'
// The package's main file is a script that Node takes for a module with no exports.
import colorbrewer from 'colorbrewer/index.es.js'
import { channelsOf, clampPercent, componentPrimitives, wrapHue } from './components.ts'

const STEPS = 256
const SCHEME_TYPES = new Map([
  ['Sequential', [...colorbrewer.schemeGroups.sequential, ...colorbrewer.schemeGroups.singlehue]],
  ['Divergent', colorbrewer.schemeGroups.diverging],
  ['Qualitative', colorbrewer.schemeGroups.qualitative],
] as [string, readonly string[]][])

function fractionOf(value: number, from: number, to: number): number {
  if (from === to) return value > to ? 1 : 0
  return Math.min(Math.max((value - from) / (to - from), 0), 1)
}

/** The two colours that a value lies between, and how many steps past the first. */
function placeIn(colors: List, fraction: number): [start: Value, end: Value, step: number] {
  if (colors.length < 2) fail('A gradient needs at least two colors.')
  const index = Math.round(fraction * (STEPS * (colors.length - 1) - 1))
  const segment = Math.floor(index / STEPS)
  return [colors[segment], colors[segment + 1], index % STEPS]
}

function scaleGradient(_: Context, colors: List, value: number, from: number, to: number): List {
  const [start, end, step] = placeIn(colors, fractionOf(value, from, to))
  const target = channelsOf(end)
  return channelsOf(start)
    .slice(0, 3)
    .map((channel, index) => Math.trunc(channel + ((target[index] - channel) * step) / STEPS))
}

function hsbOf(color: Value): readonly number[] {
  const isTriple = isList(color) && color.length === 3 && color.every((item) => typeof item === 'number')
  return isTriple ? color : fail('An HSB color is a list of three numbers.')
}

function scaleGradientHsb(_: Context, colors: List, value: number, from: number, to: number): List {
  const [start, end, steps] = placeIn(colors, fractionOf(value, from, to))
  let [hue, saturation, brightness] = hsbOf(start)
  const [hueChange, saturationChange, brightnessChange] = hsbOf(end).map((level, index) => level - hsbOf(start)[index])
  const shorterTurn = Math.abs(hueChange) > 180 ? hueChange - Math.sign(hueChange) * 360 : hueChange
  // Step by step, since the rounding of each shows in the result.
  for (let step = 0; step < steps; step++) {
    hue = wrapHue(hue + shorterTurn / (STEPS - 1))
    saturation = clampPercent(saturation + saturationChange / (STEPS - 1))
    brightness = clampPercent(brightness + brightnessChange / (STEPS - 1))
  }
  return hsbToRgb(hue, saturation, brightness)
}

function schemeColors(_: Context, type: string, name: string, requested: number): number[][] {
  const names =
    SCHEME_TYPES.get(type) ?? fail(`The scheme type must be one of: ${[...SCHEME_TYPES.keys()].join(', ')}.`)
  if (!names.includes(name)) fail(`There is no ${type} scheme called ${name}. There are: ${names.join(', ')}.`)
  const bySize = Reflect.get(colorbrewer, name) as Partial<Record<number, string[]>>
  const size = Math.trunc(requested)
  if (size < 3) fail(`${name} has a minimum of 3 colors, but you have requested ${size}`)
  // NetLogo's message counts the scheme's sizes, not its colours.
  const colors =
    bySize[size] ??
    fail(`${name} has a maximum of ${Object.keys(bySize).length} colors, but you have requested ${size}`)
  return colors.map((hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16)))
}

function scaleScheme(
  context: Context,
  type: string,
  name: string,
  size: number,
  value: number,
  from: number,
  to: number,
): List {
  const colors = schemeColors(context, type, name, size)
  const clamped = Math.min(Math.max(value, Math.min(from, to)), Math.max(from, to))
  const index =
    from === to
      ? fractionOf(value, from, to) * size
      : Math.floor(Math.abs(clamped - from) / (Math.abs(to - from) / colors.length))
  return colors[Math.min(index, colors.length - 1)]
}

const COLOR = { returns: 'list', effect: 'reads' } as const

export default defineExtension({
  name: 'palette',
  about: "Gradients, Cynthia Brewer's ColorBrewer schemes, and the parts of a colour.",
  primitives: {
    ...componentPrimitives,
    'scale-gradient': reporter(
      {
        ...COLOR,
        inputs: 'list number number number',
        about: 'The colour along a gradient at which a number falls, between two bounds.',
      },
      scaleGradient,
    ),
    'scale-gradient-hsb': reporter(
      {
        ...COLOR,
        inputs: 'list number number number',
        about: 'As scale-gradient, blending colours given as hue, saturation and brightness.',
      },
      scaleGradientHsb,
    ),
    'scheme-colors': reporter(
      { ...COLOR, inputs: 'string string number', about: 'The colours of a scheme, by its type, name and size.' },
      schemeColors,
    ),
    'scale-scheme': reporter(
      {
        ...COLOR,
        inputs: 'string string number number number number',
        about: "The scheme's colour for the class in which a number falls, between two bounds.",
      },
      scaleScheme,
    ),
  },
})
