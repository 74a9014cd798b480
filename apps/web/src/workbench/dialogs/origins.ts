import type { WorldBounds } from '@bale/model'

/** Where 0 lies on an axis: in the middle, at its lower or its upper end, or anywhere. */
type Anchor = 'middle' | 'low' | 'high' | 'free'

const AXES = [
  ['minPxcor', 'maxPxcor'],
  ['minPycor', 'maxPycor'],
] as const

/** Each place for the origin, with its anchors on x and y. */
export const ORIGINS = {
  Center: ['middle', 'middle'],
  'Bottom left corner': ['low', 'low'],
  'Top left corner': ['low', 'high'],
  'Top right corner': ['high', 'high'],
  'Bottom right corner': ['high', 'low'],
  'Bottom edge': ['free', 'low'],
  'Top edge': ['free', 'high'],
  'Left edge': ['low', 'free'],
  'Right edge': ['high', 'free'],
  Custom: ['free', 'free'],
} satisfies Record<string, [Anchor, Anchor]>

export type Origin = keyof typeof ORIGINS

export function originOf(bounds: WorldBounds): Origin {
  const holds = (origin: Origin): boolean =>
    Object.entries(withOrigin(bounds, origin)).every(([bound, value]) => bounds[bound as keyof WorldBounds] === value)
  return (Object.keys(ORIGINS) as Origin[]).find(holds) ?? 'Custom'
}

/** Moves the origin and keeps the world's size, but for a middle that needs an odd one. */
export function withOrigin(bounds: WorldBounds, origin: Origin): WorldBounds {
  const [[minPxcor, maxPxcor], [minPycor, maxPycor]] = AXES.map(([min, max], axis) => {
    const span = bounds[max] - bounds[min]
    const half = Math.ceil(span / 2)
    return { middle: [0 - half, half], low: [0, span], high: [0 - span, 0], free: [bounds[min], bounds[max]] }[
      ORIGINS[origin][axis]
    ]
  })
  return { minPxcor, maxPxcor, minPycor, maxPycor }
}

/** True for a bound that follows from the origin and the other bounds. */
export function isImplied(bound: keyof WorldBounds, origin: Origin): boolean {
  const anchor: Anchor = ORIGINS[origin][bound.endsWith('xcor') ? 0 : 1]
  return bound.startsWith('min') ? anchor === 'middle' || anchor === 'low' : anchor === 'high'
}

/** What changes when one bound is typed. */
export function withBound(bound: keyof WorldBounds, value: number, origin: Origin): Partial<WorldBounds> {
  const axis = bound.endsWith('xcor') ? 0 : 1
  return ORIGINS[origin][axis] === 'middle' ? { [AXES[axis][0]]: 0 - value, [bound]: value } : { [bound]: value }
}
