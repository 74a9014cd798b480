import { builtInVariables } from '@bale/lang'
import { js, type Code } from '../compile/code.ts'
import { raise, RuntimeError } from '../errors.ts'
import { arctangent, subtractHeadings, toDegrees, toRadians } from '../math/angles.ts'
import { numberText } from '../math/number-text.ts'
import { round, roundToPlaces } from '../math/rounding.ts'
import { acos, asin, cos, exp, log, pow, sin, tan } from '../math/strict-math.ts'
import { badResult, finite, wholeNumber } from '../values/checks.ts'
import type { Value } from '../values/value.ts'
import { pure, type Primitive, type Primitives } from './primitive.ts'

const divisionByZero = (): RuntimeError => new RuntimeError('Division by zero.')

/** Written in line, each use learns for itself whether it sees whole numbers. */
function arithmetic(
  operate: (a: number, b: number) => number,
  code: (a: Code, b: Code) => Code,
  divides = false,
): Primitive {
  const behaviour = (a: number, b: number): number => {
    if (divides && b === 0) throw divisionByZero()
    return finite(operate(a, b))
  }
  return pure(behaviour, {
    inline(context, node) {
      const [a, b] = [context.input(node, 0), context.input(node, 1)]
      if (divides) context.failIf(js`${b} === 0`, node, js`${divisionByZero}()`)
      const result = context.constant(code(a, b))
      context.failIf(js`${result} - ${result} !== 0`, node, js`${badResult}(${result})`)
      return result
    },
  })
}

/** For a function that cannot fail. */
function direct(behaviour: (x: number) => number, code: (x: Code) => Code = (x) => js`${behaviour}(${x})`): Primitive {
  return pure(behaviour, { inline: (context, node) => context.constant(code(context.input(node, 0))) })
}

/** A turtle keeps its heading's sine and cosine, which are these very numbers unless they were squashed to zero. */
function trigonometric(behaviour: (degrees: number) => number, cached: Code): Primitive {
  return pure(behaviour, {
    inline(context, node) {
      const [angle] = node.inputs
      const computed = js`${behaviour}(${context.input(node, 0)})`
      const isHeading = angle.type === 'variable' && angle.variable === builtInVariables.get('heading')
      return context.constant(isHeading ? js`${context.self.code}.${cached} || ${computed}` : computed)
    },
  })
}

function logarithm(x: number): number {
  if (x <= 0) raise(`Can't take logarithm of ${numberText(x)}.`)
  return log(x)
}

export const mathPrimitives: Primitives = {
  '+': arithmetic(
    (a, b) => a + b,
    (a, b) => js`${a} + ${b}`,
  ),
  '-': arithmetic(
    (a, b) => a - b,
    (a, b) => js`${a} - ${b}`,
  ),
  '*': arithmetic(
    (a, b) => a * b,
    (a, b) => js`${a} * ${b}`,
  ),
  '/': arithmetic(
    (a, b) => a / b,
    (a, b) => js`${a} / ${b}`,
    true,
  ),
  mod: arithmetic(
    (a, b) => a - Math.floor(a / b) * b,
    (a, b) => js`${a} - ${Math.floor}(${a} / ${b}) * ${b}`,
    true,
  ),
  remainder: arithmetic(
    (a, b) => a % b,
    (a, b) => js`${a} % ${b}`,
    true,
  ),
  '^': pure((base: number, exponent: number) => finite(exponent === 2 ? base * base : pow(base, exponent))),
  negate: direct(
    (x) => -x,
    (x) => js`-${x}`,
  ),
  abs: direct(Math.abs),
  floor: direct(Math.floor),
  ceiling: direct(Math.ceil),
  round: direct(round),
  int: pure(wholeNumber),
  precision: pure((x: number, places: number) => finite(roundToPlaces(x, places))),
  __monitorprecision: pure((value: Value, places: number) =>
    typeof value === 'number' ? roundToPlaces(value, places) : value,
  ),
  sqrt: pure((x: number) =>
    x < 0 ? raise(`The square root of ${numberText(x)} is an imaginary number.`) : Math.sqrt(x),
  ),
  exp: pure((x: number) => finite(exp(x))),
  ln: pure(logarithm),
  log: pure((x: number, base: number) => {
    const natural = logarithm(x)
    if (base <= 0) raise(`${numberText(base)} isn't a valid base for a logarithm.`)
    return finite(natural / log(base))
  }),

  sin: trigonometric((degrees) => sin(toRadians(degrees)), js`sine`),
  cos: trigonometric((degrees) => cos(toRadians(degrees)), js`cosine`),
  tan: pure((degrees: number) => {
    const withinHalfTurn = Math.abs(degrees % 180)
    if (withinHalfTurn === 90) throw badResult(Infinity)
    return withinHalfTurn === 0 ? 0 : tan(toRadians(degrees))
  }),
  asin: pure((x: number) => finite(toDegrees(asin(x)))),
  acos: pure((x: number) => finite(toDegrees(acos(x)))),
  atan: pure((x: number, y: number) =>
    x === 0 && y === 0 ? raise('atan is undefined when both inputs are zero.') : arctangent(x, y),
  ),
  'subtract-headings': pure(subtractHeadings),
}
