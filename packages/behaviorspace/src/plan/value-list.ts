import type { Literal, ValueSet } from '@bale/model'
import Big from 'big.js'
import { ExperimentError } from './experiment-error.ts'

/** One variable's values. Those of a range are worked out when asked for. */
export interface ValueList {
  length: number
  /** Values that the rest lie between: the ends of a range, or all of a list. */
  outermost: readonly Literal[]
  at(index: number): Literal
  /** The first place of a value, or -1. */
  indexOf(value: Literal): number
}

/** @throws ExperimentError */
export function valueListOf(set: ValueSet, field: ExperimentError['field']): ValueList {
  const refuse = (problem: string): never => {
    throw new ExperimentError(`The variable ${set.variable} ${problem}.`, field)
  }
  if (set.type === 'enumerated') return set.values.length > 0 ? listed(set.values) : refuse('has no values')

  const { first, step, last } = set
  if (![first, step, last].every(Number.isFinite)) refuse('needs a number for its first value, its step and its last')
  if (first === last) return listed([first])
  if (Math.sign(step) !== Math.sign(last - first)) refuse(`never gets from ${first} to ${last} in steps of ${step}`)
  return stepped(first, step, last)
}

function listed(values: readonly Literal[]): ValueList {
  const places = new Map(values.map((value, index) => [JSON.stringify(value), index] as const).reverse())
  return {
    length: values.length,
    outermost: values,
    at: (index) => values[index],
    indexOf: (value) => places.get(JSON.stringify(value)) ?? -1,
  }
}

/** In decimal arithmetic, so that steps of 0.1 give 0.3. */
function stepped(first: number, step: number, last: number): ValueList {
  const span = new Big(last).minus(first)
  const length = span.minus(span.mod(step)).div(step).toNumber() + 1
  const isWhole = [first, step, last, last - first].every(Number.isSafeInteger)
  const at = (index: number): number =>
    isWhole ? first + index * step : new Big(step).times(index).plus(first).toNumber()
  return {
    length,
    outermost: [first, last],
    at,
    indexOf(value) {
      if (typeof value !== 'number') return -1
      const index = Math.abs(Math.round((value - first) / step))
      return index < length && at(index) === value ? index : -1
    },
  }
}
