export interface Envelope {
  minX: number
  maxX: number
  minY: number
  maxY: number
}

export type Position = [x: number, y: number]

/** Holds nothing, and grows by `include`. */
export function emptyEnvelope(): Envelope {
  return { minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity }
}

export function include(envelope: Envelope, x: number, y: number): void {
  if (x < envelope.minX) envelope.minX = x
  if (x > envelope.maxX) envelope.maxX = x
  if (y < envelope.minY) envelope.minY = y
  if (y > envelope.maxY) envelope.maxY = y
}

export function isEmpty(envelope: Envelope): boolean {
  return envelope.minX > envelope.maxX
}

export function unionOf(envelopes: Iterable<Envelope>): Envelope {
  const union = emptyEnvelope()
  for (const envelope of envelopes) {
    if (isEmpty(envelope)) continue
    include(union, envelope.minX, envelope.minY)
    include(union, envelope.maxX, envelope.maxY)
  }
  return union
}

/** Touching counts. */
export function overlaps(a: Envelope, b: Envelope): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY
}

export function encloses(outer: Envelope, inner: Envelope): boolean {
  return outer.minX <= inner.minX && inner.maxX <= outer.maxX && outer.minY <= inner.minY && inner.maxY <= outer.maxY
}

export function widthOf(envelope: Envelope): number {
  return envelope.maxX - envelope.minX
}

export function heightOf(envelope: Envelope): number {
  return envelope.maxY - envelope.minY
}

export function centerOf({ minX, maxX, minY, maxY }: Envelope): Position {
  return [(minX + maxX) / 2, (minY + maxY) / 2]
}
