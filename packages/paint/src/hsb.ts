import { toChannel } from './color.ts'

type Triple = [number, number, number]

// NetLogo converts in 32-bit floats, and each rounding shows in the results.
const float = Math.fround

/** As `hsb` reports it. The inputs are clamped to 360, 100 and 100. */
export function hsbToRgb(hue: number, saturation: number, brightness: number): Triple {
  return fractionsToRgb(fractionOf(hue, 360), fractionOf(saturation, 100), fractionOf(brightness, 100))
}

/** As `__hsb-old` reports it. The inputs are clamped to 255. */
export function oldHsbToRgb(hue: number, saturation: number, brightness: number): Triple {
  return fractionsToRgb(fractionOf(hue, 255), fractionOf(saturation, 255), fractionOf(brightness, 255))
}

/** As `extract-hsb` reports it: up to 360, 100 and 100, to three places. */
export function rgbToHsb(red: number, green: number, blue: number): Triple {
  const [hue, saturation, brightness] = rgbToFractions(toChannel(red), toChannel(green), toChannel(blue))
  return [onScale(hue, 360), onScale(saturation, 100), onScale(brightness, 100)]
}

/** As `__extract-hsb-old` reports it: all up to 255, to three places. */
export function rgbToOldHsb(red: number, green: number, blue: number): Triple {
  const [hue, saturation, brightness] = rgbToFractions(toChannel(red), toChannel(green), toChannel(blue))
  return [onScale(hue, 255), onScale(saturation, 255), onScale(brightness, 255)]
}

function fractionOf(value: number, scale: number): number {
  return float(float(Math.min(Math.max(value, 0), scale)) / scale)
}

function onScale(fraction: number, scale: number): number {
  return Math.floor(float(fraction * scale) * 1000 + 0.5) / 1000
}

function fractionsToRgb(hue: number, saturation: number, brightness: number): Triple {
  const sixths = float((hue % 1) * 6)
  const progress = sixths % 1
  const channel = (dimming: number): number => {
    const level = float(brightness * float(1 - float(saturation * dimming)))
    return Math.trunc(float(float(level * 255) + 0.5))
  }
  const [high, low, falling, rising] = [channel(0), channel(1), channel(progress), channel(float(1 - progress))]
  const sectors: Triple[] = [
    [high, rising, low],
    [falling, high, low],
    [low, high, rising],
    [low, falling, high],
    [rising, low, high],
    [high, low, falling],
  ]
  return sectors[Math.trunc(sixths)]
}

function rgbToFractions(red: number, green: number, blue: number): Triple {
  const highest = Math.max(red, green, blue)
  const spread = highest - Math.min(red, green, blue)
  const brightness = float(highest / 255)
  if (spread === 0) return [0, 0, brightness]

  const lack = (channel: number): number => float((highest - channel) / spread)
  let sixths: number
  if (red === highest) sixths = lack(blue) - lack(green)
  else if (green === highest) sixths = float(2 + lack(red)) - lack(blue)
  else sixths = float(4 + lack(green)) - lack(red)
  const hue = float(float(sixths) / 6)
  return [hue < 0 ? float(hue + 1) : hue, float(spread / highest), brightness]
}
