import type { Fuel } from '../jobs/fuel.ts'
import { exp, log } from '../math/strict-math.ts'
import type { RandomGenerator } from './generator.ts'

export function poisson(random: RandomGenerator, mean: number, fuel: Fuel): number {
  let count = 0
  for (let total = -log(1 - random.nextDouble()); total <= mean; total -= log(1 - random.nextDouble())) {
    count++
    fuel.spend(1)
  }
  return count
}

/** The methods of Ahrens and Dieter, with NetLogo's constants and order of operations. */
export function gamma(random: RandomGenerator, alpha: number, lambda: number): number {
  return (alpha < 1 ? smallShapeGamma(random, alpha) : largeShapeGamma(random, alpha)) / lambda
}

function smallShapeGamma(random: RandomGenerator, alpha: number): number {
  const b = 1 + 0.36788794412 * alpha
  for (;;) {
    const p = b * random.nextDouble()
    const candidate = p <= 1 ? exp(log(p) / alpha) : -log((b - p) / alpha)
    const limit = p <= 1 ? -candidate : (alpha - 1) * log(candidate)
    if (log(random.nextDouble()) <= limit) return candidate
  }
}

const P = [
  0.0416666664, 0.0208333723, 0.0079849875, 0.0015746717, -0.0003349403, 0.0003340332, 0.0006053049, -0.0004701849,
  0.000171032,
]
const A = [
  0.333333333, -0.249999949, 0.199999867, -0.166677482, 0.142873973, -0.124385581, 0.11036831, -0.112750886,
  0.104089866,
]
const E = [1, 0.499999994, 0.166666848, 0.041664508, 0.008345522, 0.001353826, 0.000247453]

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient)
}

function largeShapeGamma(random: RandomGenerator, alpha: number): number {
  const ss = alpha - 0.5
  const s = Math.sqrt(ss)
  const result = (t: number): number => (s + 0.5 * t) * (s + 0.5 * t)
  const quotient = (t: number): number => {
    const q0 = polynomial(P, 1 / alpha) * (1 / alpha)
    const v = t / (s + s)
    return Math.abs(v) > 0.25
      ? q0 - s * t + 0.25 * t * t + (ss + ss) * log(1 + v)
      : q0 + 0.5 * t * t * polynomial(A, v) * v
  }

  const normal = uncachedNormal(random)
  if (normal >= 0) return result(normal)
  const uniform = random.nextDouble()
  if ((5.656854249 - 12 * s) * uniform <= normal * normal * normal) return result(normal)
  if (s + 0.5 * normal > 0 && log(1 - uniform) <= quotient(normal)) return result(normal)

  const [b, si, c] = hatConstants(alpha, s, ss)
  for (;;) {
    const e = -log(random.nextDouble())
    const half = random.nextDouble()
    const u = half + half - 1
    const sign = u > 0 ? 1 : -1
    const t = b + e * si * sign
    if (t <= -0.71874483771719) continue
    const q = quotient(t)
    if (q <= 0) continue
    const w = q > 0.5 ? exp(q) - 1 : polynomial(E, q) * q
    if (c * u * sign <= w * exp(e - 0.5 * t * t)) return result(t)
  }
}

function uncachedNormal(random: RandomGenerator): number {
  for (;;) {
    const x = 2 * random.nextDouble() - 1
    const y = 2 * random.nextDouble() - 1
    const square = x * x + y * y
    if (square <= 1) return x * Math.sqrt((-2 * log(square)) / square)
  }
}

function hatConstants(alpha: number, s: number, ss: number): [b: number, si: number, c: number] {
  if (alpha <= 3.686) return [0.463 + s - 0.178 * ss, 1.235, 0.195 / s - 0.079 + 0.016 * s]
  if (alpha <= 13.022) return [1.654 + 0.0076 * ss, 1.68 / s + 0.275, 0.062 / s + 0.024]
  return [1.77, 0.75, 0.1515 / s]
}
