import { RunPlan, type Measurement } from '@bale/behaviorspace'
import type { Experiment } from '@bale/model'
import type { ChartPoint } from '@bale/protocol/experiments'
import { RequestError } from '../api-error.ts'
import { axisOf, type Axis } from './chart-axes.ts'

const MOST_POINTS_IN_LINE = 1000
const MOST_LINES = 24
const MOST_IN_GRID_SIDE = 100

export interface ChartQuery {
  metric: number
  x?: string
  y?: string
}

interface Spread {
  count: number
  mean: number
  squaredDistances: number
  min: number
  max: number
}

/** A chart's points, which take in one run after another in bounded memory. */
export class ChartTally {
  private readonly plan: RunPlan
  private readonly metric: number
  private readonly x: Axis | null
  private readonly y: Axis | null
  /** By the place in `y`, then in `x`. */
  private readonly lines = new Map<number, Map<number, Spread>>()
  /** Over time, how many steps share a point. */
  private stepsInPoint = 1

  /** @throws RequestError */
  constructor(experiment: Experiment, { metric, x, y }: ChartQuery) {
    if (metric >= experiment.metrics.length) {
      throw new RequestError(
        'bad-request',
        `There is no metric ${metric}: this experiment has ${experiment.metrics.length}, counted from 0.`,
      )
    }
    const plan = (this.plan = new RunPlan(experiment))
    this.metric = metric
    this.x = x === undefined ? null : axisOf(plan, x, y === undefined ? MOST_POINTS_IN_LINE : MOST_IN_GRID_SIDE)
    this.y = y === undefined ? null : axisOf(plan, y, x === undefined ? MOST_LINES : MOST_IN_GRID_SIDE)
  }

  get isOverTime(): boolean {
    return this.x === null
  }

  add(run: number, measurements: Measurement[]): void {
    const { x, y } = this
    const values = this.plan.valuesOf(run)
    const linePlace = y?.placeOf(values[y.column]) ?? 0
    const line = this.lines.get(linePlace) ?? new Map<number, Spread>()
    this.lines.set(linePlace, line)
    for (const measurement of measurements) {
      const value = measurement[this.metric + 1]
      if (typeof value !== 'number' && typeof value !== 'boolean') continue
      const mean = Number(value)
      const place = x?.placeOf(values[x.column]) ?? this.placeOfStep(measurement[0])
      merge(line, place, { count: 1, mean, squaredDistances: 0, min: mean, max: mean })
    }
  }

  points(): ChartPoint[] {
    return inOrder(this.lines).flatMap(([linePlace, line]) =>
      inOrder(line).map(([place, { squaredDistances, ...spread }]) => ({
        x: this.x?.labelOf(place) ?? place * this.stepsInPoint + (this.stepsInPoint - 1) / 2,
        y: this.y?.labelOf(linePlace),
        ...spread,
        deviation: Math.min(Math.sqrt(squaredDistances / spread.count), Number.MAX_VALUE),
      })),
    )
  }

  private placeOfStep(step: number): number {
    while (step / this.stepsInPoint > MOST_POINTS_IN_LINE) {
      this.stepsInPoint *= 2
      for (const line of this.lines.values()) {
        const points = [...line]
        line.clear()
        for (const [place, spread] of points) merge(line, Math.floor(place / 2), spread)
      }
    }
    return Math.floor(step / this.stepsInPoint)
  }
}

function merge(line: Map<number, Spread>, place: number, more: Spread): void {
  const spread = line.get(place)
  if (!spread) return void line.set(place, more)
  const distance = more.mean - spread.mean
  const share = more.count / (spread.count + more.count)
  spread.squaredDistances += more.squaredDistances + distance * distance * spread.count * share
  spread.mean += distance * share
  spread.count += more.count
  spread.min = Math.min(spread.min, more.min)
  spread.max = Math.max(spread.max, more.max)
}

function inOrder<Value>(byPlace: Map<number, Value>): [number, Value][] {
  return [...byPlace].sort(([a], [b]) => a - b)
}
