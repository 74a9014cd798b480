// Polynomials in a curve's parameter, as lists of coefficients from the highest power down.

/** Takes one coordinate of each control point of a quadratic or cubic. */
export function cubicCoefficients(controls: number[]): number[] {
  const [start, first, second, end] = controls
  if (controls.length === 3) return [0, start - 2 * first + second, 2 * (first - start), start]
  return [3 * (first - second) + end - start, 3 * (start - 2 * first + second), 3 * (first - start), start]
}

export function valueAt(polynomial: number[], t: number): number {
  return polynomial.reduce((value, coefficient) => value * t + coefficient, 0)
}

export function derivative(polynomial: number[]): number[] {
  return polynomial.slice(0, -1).map((coefficient, index) => coefficient * (polynomial.length - 1 - index))
}

/** Where the polynomial changes sign between 0 and 1, in order. */
export function roots(polynomial: number[]): number[] {
  if (polynomial.length < 2) return []
  return signChanges((t) => valueAt(polynomial, t), [0, ...roots(derivative(polynomial)), 1])
}

const BISECTIONS = 50

/** The zeros of a function that changes sign at most once from each bound to the next. */
export function signChanges(value: (t: number) => number, bounds: number[]): number[] {
  const zeros: number[] = []
  for (let index = 1; index < bounds.length; index++) {
    let low = bounds[index - 1]
    let high = bounds[index]
    const startsNegative = value(low) < 0
    if (startsNegative === value(high) < 0) continue
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2
      if (value(middle) < 0 === startsNegative) low = middle
      else high = middle
    }
    zeros.push(high)
  }
  return zeros
}
