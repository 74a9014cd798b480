import { fail, limits, requireWithinLimit } from '@bale/engine/extension'
import type { FrameSize } from './messages.ts'

/** From a primitive's optional inputs; null if it has none. */
export function sizeOf(inputs: number[]): FrameSize | null {
  if (inputs.length === 0) return null
  const [width, height] = inputs.map(Math.trunc)
  if (inputs.length !== 2 || width < 1 || height < 1) fail('vid: invalid dimensions')
  requireWithinLimit(width * height, limits.pixels, 'pixels')
  return { width, height }
}
