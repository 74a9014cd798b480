import type { RunPlan } from '@bale/behaviorspace'
import type { Literal } from '@bale/model'
import { RequestError } from '../api-error.ts'

/** Sorts a variable's values into a bounded number of places. */
export interface Axis {
  column: number
  placeOf(value: Literal): number
  labelOf(place: number): Literal
}

/** A variable's different values, or some more than `most` of them. */
export function distinctValues(plan: RunPlan, column: number, most: number): Literal[] {
  const values = new Map<string, Literal>()
  for (const list of plan.listsOf(column)) {
    for (let at = 0; at < list.length && values.size <= most; at++) values.set(JSON.stringify(list.at(at)), list.at(at))
  }
  return [...values.values()]
}

/** @throws RequestError */
export function axisOf(plan: RunPlan, variable: string, mostPlaces: number): Axis {
  const column = plan.columnOf(variable)
  if (column < 0) throw new RequestError('bad-request', `This experiment has no variable called ${variable}.`)
  const values = distinctValues(plan, column, mostPlaces)
  if (values.length <= mostPlaces) {
    if (areNumbers(values)) values.sort((a, b) => a - b)
    const places = new Map(values.map((value, place) => [JSON.stringify(value), place]))
    return { column, placeOf: (value) => places.get(JSON.stringify(value))!, labelOf: (place) => values[place] }
  }

  const outermost = plan.listsOf(column).flatMap((list) => list.outermost)
  if (!areNumbers(outermost)) {
    throw new RequestError(
      'bad-request',
      `This chart has room for ${mostPlaces} values of ${variable}, which has more.`,
    )
  }
  const least = outermost.reduce((a, b) => Math.min(a, b))
  const width = (outermost.reduce((a, b) => Math.max(a, b)) - least) / mostPlaces
  return {
    column,
    placeOf: (value) => Math.min(Math.floor((Number(value) - least) / width), mostPlaces - 1),
    labelOf: (place) => Number((least + (place + 0.5) * width).toPrecision(12)),
  }
}

function areNumbers(values: Literal[]): values is number[] {
  return values.every((value) => typeof value === 'number')
}
