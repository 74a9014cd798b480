import type { Experiment, Literal, ValueSet } from '@bale/model'
import { ExperimentError } from './experiment-error.ts'
import { valueListOf, type ValueList } from './value-list.ts'

export const MAX_RUNS = 2 ** 31 - 1

type Design = Pick<Experiment, 'repetitions' | 'sequentialRunOrder' | 'constants' | 'subExperiments'>

/** The full product of one list of values for each variable: a sub-experiment, or the whole of a plain experiment. */
interface Grid {
  lists: ValueList[]
  /** How many combinations go by before each variable takes its next value. */
  strides: number[]
  /** How many combinations come before this grid's. */
  start: number
  size: number
}

/** An experiment's runs in order, numbered from 1. Any one is found by arithmetic, so their number costs nothing. */
export class RunPlan {
  /** As spelled, in the order of the columns. */
  readonly variables: string[]
  readonly runCount: number
  private readonly grids: Grid[] = []
  private readonly combinationCount: number = 0

  /** @throws ExperimentError */
  constructor(private readonly design: Design) {
    const { repetitions, constants, subExperiments } = design
    if (!Number.isInteger(repetitions) || repetitions < 1) {
      throw new ExperimentError(`Repetitions must be a whole number from 1, not ${repetitions}.`, 'repetitions')
    }
    this.variables = constants.map((set) => set.variable)
    for (const { variable } of subExperiments.flat()) {
      if (this.columnOf(variable) < 0) this.variables.push(variable)
    }

    const shared = constants.map((set) => valueListOf(set, 'constants'))
    const grids = subExperiments.map((sets, index) => this.listsOfSubExperiment(sets, index + 1, shared))
    for (const lists of grids.length > 0 ? grids : [shared]) {
      const size = sizeOf(lists)
      const strides = lists.map((_, column) =>
        sizeOf(design.sequentialRunOrder ? lists.slice(column + 1) : lists.slice(0, column)),
      )
      this.grids.push({ lists, strides, start: this.combinationCount, size })
      this.combinationCount += size
    }
    this.runCount = this.combinationCount * repetitions
    if (this.runCount > MAX_RUNS) {
      throw new ExperimentError(`An experiment can have at most ${MAX_RUNS.toLocaleString('en')} runs.`, 'constants')
    }
  }

  /** A variable's place among `variables`, whatever its case, or -1. */
  columnOf(variable: string): number {
    return this.variables.findIndex((each) => isSameName(each, variable))
  }

  /** One value for each of `variables`. */
  valuesOf(run: number): Literal[] {
    const { repetitions, sequentialRunOrder } = this.design
    const place = sequentialRunOrder ? Math.floor((run - 1) / repetitions) : (run - 1) % this.combinationCount
    const { lists, strides, start } = this.grids.find((grid) => place < grid.start + grid.size)!
    return lists.map((list, column) => list.at(Math.floor((place - start) / strides[column]) % list.length))
  }

  /** Equal for all runs with the same values, and rising in the order in which those values first come up. */
  combinationOf(run: number): number {
    const values = this.valuesOf(run)
    const placeIn = ({ lists, strides, start }: Grid): number => {
      const indexes = lists.map((list, column) => list.indexOf(values[column]))
      return indexes.includes(-1) ? Infinity : indexes.reduce((sum, index, at) => sum + index * strides[at], start)
    }
    return Math.min(...this.grids.map(placeIn))
  }

  /** The different lists that a variable takes its values from. */
  listsOf(column: number): ValueList[] {
    return [...new Set(this.grids.map(({ lists }) => lists[column]))]
  }

  private listsOfSubExperiment(sets: ValueSet[], number: number, shared: ValueList[]): ValueList[] {
    return this.variables.map((variable, column) => {
      const own = sets.find((set) => isSameName(set.variable, variable))
      if (own) return valueListOf(own, 'subExperiments')
      if (column < shared.length) return shared[column]
      throw new ExperimentError(
        `Sub-experiment ${number} has no values for ${variable}. Give it some there, or for the whole experiment.`,
        'subExperiments',
      )
    })
  }
}

/** @throws ExperimentError */
export function countRuns(design: Design): number {
  return new RunPlan(design).runCount
}

function sizeOf(lists: ValueList[]): number {
  return lists.reduce((size, list) => size * list.length, 1)
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase()
}
