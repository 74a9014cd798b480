import { nearestColorNumber, scaleToFit } from '@bale/paint'
import type { Color, DecodedImage } from '../../host.ts'
import type { World } from '../../world/world.ts'

/** Fits an image to the patches, centred. Patches under a fully transparent pixel, or under none, keep their colour. */
export function importPatchColors(world: World, image: DecodedImage, form: 'numbers' | 'rgb'): void {
  const { topology } = world
  const { width, height, pixels } = scaleToFit(image, topology.width, topology.height)
  const left = Math.trunc((topology.width - width) / 2)
  const top = Math.trunc((topology.height - height) / 2)
  // The nearest colour number takes a search, and pictures repeat their colours.
  const known = new Map<number, Color>()

  for (let y = 0; y < Math.min(height, topology.height); y++) {
    for (let x = 0; x < Math.min(width, topology.width); x++) {
      const start = (y * width + x) * 4
      const [red, green, blue, alpha] = pixels.subarray(start, start + 4)
      if (alpha === 0) continue
      const rgb = (red << 16) | (green << 8) | blue
      const color = known.get(rgb) ?? (form === 'rgb' ? [red, green, blue] : nearestColorNumber(red, green, blue))
      known.set(rgb, color)
      world.pcolor.set((top + y) * topology.width + left + x, color)
    }
  }
}
