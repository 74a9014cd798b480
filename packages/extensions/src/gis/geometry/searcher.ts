import Flatbush from 'flatbush'
import { overlaps, type Envelope } from './envelope.ts'

/** Up to this many boxes are quicker to scan than to index. */
const FEW_BOXES = 16

/** Finds the items whose envelopes meet a given one. Many are indexed, and then come in order of place. */
export function searcher<Item>(
  items: readonly Item[],
  envelopeOf: (item: Item) => Envelope,
): (near: Envelope) => Item[] {
  if (items.length <= FEW_BOXES) return (near) => items.filter((item) => overlaps(envelopeOf(item), near))
  const index = new Flatbush(items.length)
  for (const { minX, minY, maxX, maxY } of items.map(envelopeOf)) index.add(minX, minY, maxX, maxY)
  index.finish()
  return ({ minX, minY, maxX, maxY }) => index.search(minX, minY, maxX, maxY).map((at) => items[at])
}
