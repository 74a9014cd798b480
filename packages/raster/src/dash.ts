import { flatten } from './flatten.ts'
import { type Contour, type Curve, minus, plus } from './path.ts'

/** The dashes along a contour. The pattern's lengths, all above 0, are by turns of a dash and of a gap. */
export function dashes(contour: Contour, pattern: number[]): Contour[] {
  const corners = flatten(contour.curves)
  const stretches: Curve[][] = [[]]
  let remaining = pattern[0]
  let from = corners[0]
  for (const to of corners) {
    let distance = Math.hypot(to.x - from.x, to.y - from.y)
    while (distance > remaining) {
      const end = plus(from, minus(to, from), remaining / distance)
      if (remaining > 0) stretches[stretches.length - 1].push([from, end])
      distance -= remaining
      remaining = pattern[stretches.length % pattern.length]
      stretches.push([])
      from = end
    }
    if (distance > 0) stretches[stretches.length - 1].push([from, to])
    remaining -= distance
    from = to
  }
  return stretches
    .filter((curves, index) => index % 2 === 0 && curves.length > 0)
    .map((curves) => ({ curves, closed: false }))
}
