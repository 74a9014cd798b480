import { API_LIMITS, type FormFile } from '@bale/protocol/api'
import { MEGABYTE } from '@bale/sandbox'
import { RequestError } from '../../api-error.ts'
import { pictureTypeOf } from '../../api/download.ts'
import { uploaded } from '../../api/form.ts'
import type { Site } from '../../site.ts'
import type { Inspector } from '../inspector.ts'

export interface CommonsSite extends Site {
  inspector: Inspector
}

/** @throws RequestError */
export function previewBytes(file: FormFile): Uint8Array {
  const { bytes } = uploaded(file)
  if (!pictureTypeOf(bytes)) throw new RequestError('bad-request', 'A preview must be a PNG, JPEG or GIF picture.')
  if (bytes.length > API_LIMITS.previewMb * MEGABYTE) {
    throw new RequestError('too-large', `A preview can be at most ${API_LIMITS.previewMb} MB.`)
  }
  return bytes
}
