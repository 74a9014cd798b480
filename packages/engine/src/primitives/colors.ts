import { hsbToRgb, nearestColorNumber, oldHsbToRgb, rgbToHsb, rgbToOldHsb, toRgba, wrapColor } from '@bale/paint'
import { raise } from '../errors.ts'
import type { List } from '../values/value.ts'
import { pure, type Primitives } from './primitive.ts'

type Triple = [number, number, number]

const clampChannel = (channel: number): number => Math.min(Math.max(channel, 0), 255)
const baseOf = (color: number): number => 10 * ((wrapColor(color) / 10) | 0)

function scaleColor(color: number, value: number, from: number, to: number): number {
  let fraction: number
  if (from <= to) fraction = value > to ? 1 : value <= from ? 0 : (value - from) / (to - from)
  else fraction = value < to ? 1 : value > from ? 0 : (from - value) / (from - to)
  const shade = fraction * 10
  // A range too wide for a double gives no number, and counts as the lightest shade.
  return baseOf(color) + (shade < 9.9999 ? shade : 9.9999)
}

function channelsOf(color: number | List): Triple {
  const isRgb = (list: List): list is number[] =>
    (list.length === 3 || list.length === 4) && list.every((channel) => typeof channel === 'number')
  const channels = typeof color === 'number' ? toRgba(wrapColor(color)) : color
  if (!isRgb(channels)) {
    raise('Color must be a number or a valid RGB/A color list with 3 - 4 numbers that have values between 0 and 255.')
  }
  return [channels[0], channels[1], channels[2]]
}

function approximateRgb(...channels: Triple): number {
  const [red, green, blue] = channels.map((channel) => Math.floor(clampChannel(Math.fround(channel)) + 0.5))
  return nearestColorNumber(red, green, blue)
}

export const colorPrimitives: Primitives = {
  'base-colors': pure(() => Array.from({ length: 14 }, (_, hue) => hue * 10 + 5)),
  'wrap-color': pure(wrapColor),
  'scale-color': pure(scaleColor),
  'shade-of?': pure((a: number, b: number) => baseOf(a) === baseOf(b)),
  rgb: pure((...channels: Triple) => channels.map(clampChannel)),
  hsb: pure(hsbToRgb),
  '__hsb-old': pure(oldHsbToRgb),
  'approximate-rgb': pure(approximateRgb),
  'approximate-hsb': pure((...hsb: Triple) => nearestColorNumber(...hsbToRgb(...hsb))),
  '__approximate-hsb-old': pure((...hsb: Triple) => nearestColorNumber(...oldHsbToRgb(...hsb))),
  'extract-rgb': pure(channelsOf),
  'extract-hsb': pure((color: number | List) => rgbToHsb(...channelsOf(color))),
  '__extract-hsb-old': pure((color: number | List) => rgbToOldHsb(...channelsOf(color))),
}
