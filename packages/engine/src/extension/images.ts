import { decodeBase64, encodeBase64 } from '@bale/model'
import { blankBitmap, stretch } from '@bale/paint'
import type { DecodedImage } from '../host.ts'
import { limits, requireWithinLimit } from '../limits.ts'
import { ExtensionObject } from '../values/extension-object.ts'
import { fail } from './helpers.ts'

/** The `bitmap` extension's value. It is here so that other extensions can hand it pictures. */
export class ImageObject extends ExtensionObject {
  constructor(readonly image: DecodedImage) {
    super()
  }

  get extension(): string {
    return 'bitmap'
  }

  contents(): string {
    return `${this.image.width}x${this.image.height}`
  }
}

/** Wholly transparent. */
export function blankImage(width: number, height: number): DecodedImage {
  return blankBitmap(checkedSize(width, height))
}

export function stretchImage(image: DecodedImage, width: number, height: number): DecodedImage {
  return stretch(image, checkedSize(width, height))
}

function checkedSize(width: number, height: number): { width: number; height: number } {
  if (width < 1 || height < 1) fail('An image must be at least one pixel wide and high.')
  requireWithinLimit(width * height, limits.pixels, 'pixels')
  return { width: Math.trunc(width), height: Math.trunc(height) }
}

export function dataUrlOf(mediaType: string, bytes: Uint8Array): string {
  return `data:${mediaType};base64,${encodeBase64(bytes)}`
}

export function readDataUrl(url: string): Uint8Array {
  const parts = url.split(',')
  const bytes = parts.length === 2 ? decodeBase64(parts[1]) : null
  return bytes ?? fail('The text must be a preamble such as "data:image/png;base64", one comma, and base 64 data.')
}
