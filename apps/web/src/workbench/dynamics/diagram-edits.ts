import { tokenize } from '@bale/lang'
import { applyEdits } from '@bale/lang/editing'
import { type Figure, isArrow, lookOf, type PlacedFigure, type Point, type Rate } from '@bale/model'
import { covers, distance, spotsOf } from './layout.ts'

/** Where an arrow is to start or end: at a figure, given by its index, or at a bare place. */
export type End = number | Point
export type FlowSide = 'from' | 'to'

export const GRID = 5
const CLOUD_DISTANCE = 150
const SHORTEST_FLOW = 50

export function withPlaced(figures: Figure[], type: PlacedFigure['type'], center: Point): Figure[] {
  const origin = { x: 0, y: 0 }
  const unnamed = { ...origin, name: '', expression: '' }
  const blanks: Record<PlacedFigure['type'], PlacedFigure> = {
    stock: { type: 'stock', ...unnamed, allowNegative: true },
    converter: { type: 'converter', ...unnamed },
    reservoir: { type: 'reservoir', ...origin },
  }
  const { size } = lookOf(blanks[type])
  const [x, y] = center.map((middle, axis) => Math.max(0, Math.round(onGrid(middle) - size[axis] / 2)))
  return [...figures, { ...blanks[type], x, y }]
}

export function onGrid(length: number): number {
  return Math.round(length / GRID) * GRID
}

/** Null if an arrow of this type can start or end there. */
export function whyNotEnd(figures: Figure[], type: 'rate' | 'binding', end: End): string | null {
  const figure = typeof end === 'number' ? figures[end] : null
  if (type === 'binding') return figure && 'name' in figure ? null : 'A link joins two stocks, variables or flows.'
  const fits = !figure || figure.type === 'stock' || figure.type === 'reservoir'
  return fits ? null : 'A flow starts and ends at a stock or in an empty place.'
}

export function whyNotJoin(figures: Figure[], type: 'rate' | 'binding', from: End, to: End): string | null {
  const misfit = whyNotEnd(figures, type, from) ?? whyNotEnd(figures, type, to)
  if (misfit) return misfit
  const isTooShort = typeof from !== 'number' && typeof to !== 'number' && distance(from, to) < SHORTEST_FLOW
  if (from === to || isTooShort) return 'It has to end somewhere other than where it starts.'
  const isRepeat = figures.some((other) => other.type === 'binding' && other.from === from && other.to === to)
  return type === 'binding' && isRepeat ? 'These two are linked already.' : null
}

/** The arrow comes last. A bare end gets a cloud. */
export function withArrow(figures: Figure[], type: 'rate' | 'binding', ...ends: [End, End]): Figure[] {
  let all = figures
  const [from, to] = ends.map((end) => {
    if (typeof end === 'number') return end
    all = withPlaced(all, 'reservoir', end)
    return all.length - 1
  })
  return [...all, type === 'rate' ? { type, from, to, name: '', expression: '', twoWay: false } : { type, from, to }]
}

/** A flow takes its clouds along. Nothing is moved past the top or the left edge. */
export function moved(figures: Figure[], selection: readonly number[], by: Point): Figure[] {
  const clouds = selection.flatMap((index) => cloudsOf(figures[index], figures))
  const moving = [...selection, ...clouds].map((index) => figures[index]).filter((figure) => 'x' in figure)
  const dx = Math.max(by[0], ...moving.map(({ x }) => Math.min(0, -x)))
  const dy = Math.max(by[1], ...moving.map(({ y }) => Math.min(0, -y)))
  if (dx === 0 && dy === 0) return figures

  const hasMoved = (figure: Figure): boolean =>
    isArrow(figure) ? hasMoved(figures[figure.from]) || hasMoved(figures[figure.to]) : moving.includes(figure)
  return figures.map((figure) => {
    if (!hasMoved(figure)) return figure
    return isArrow(figure) ? straightened(figure) : { ...figure, x: figure.x + dx, y: figure.y + dy }
  })
}

/** If this is a cloud that lies on a stock, its flows go to the stock instead. */
export function withCloudDropped(figures: Figure[], index: number): Figure[] {
  if (figures[index].type !== 'reservoir') return figures
  const spots = spotsOf(figures)
  const stock = figures.findIndex(({ type }, other) => type === 'stock' && covers(spots[other], spots[index].center))
  if (stock < 0) return figures
  const rejoined = figures.map((figure) => {
    if (figure.type !== 'rate' || figure.from === stock || figure.to === stock) return figure
    if (figure.from === index) return { ...figure, from: stock }
    return figure.to === index ? { ...figure, to: stock } : figure
  })
  return withoutIdleClouds(rejoined, [index])
}

/** Gives a flow these stocks as its ends. Null stands for a cloud. */
export function withFlowEnds(figures: Figure[], index: number, stocks: Record<FlowSide, number | null>): Figure[] {
  const before = figures[index]
  if (before.type !== 'rate') return figures
  const spots = spotsOf(figures)
  let all = figures

  function endOn(flow: Rate, side: FlowSide): number {
    const stock = stocks[side]
    if (stock !== null) return stock
    const opposite = side === 'from' ? 'to' : 'from'
    const neighbor = stocks[opposite] ?? flow[opposite]
    if (figures[flow[side]].type !== 'stock' && neighbor === flow[opposite]) return flow[side]
    const [x, y] = spots[neighbor].center
    const place: Point = [x + (side === 'from' ? -CLOUD_DISTANCE : CLOUD_DISTANCE), y]
    while (spots.some(({ center }) => distance(center, place) < 40)) place[1] += 70
    all = withPlaced(all, 'reservoir', place)
    return all.length - 1
  }

  const [from, to] = [endOn(before, 'from'), endOn(before, 'to')]
  if (from === before.from && to === before.to) return figures
  return withoutIdleClouds(all.with(index, straightened({ ...before, from, to })), cloudsOf(before, figures))
}

/** A stock that has flows leaves a cloud, so that their expressions are not lost with it. */
export function without(figures: Figure[], selection: readonly number[]): Figure[] {
  const gone = new Set(selection)
  const flows = [...figures.keys()].filter((index) => figures[index].type === 'rate')
  for (const flow of flows) if (cloudsOf(figures[flow], figures).some((cloud) => gone.has(cloud))) gone.add(flow)
  figures.forEach((figure, index) => {
    if (figure.type === 'binding' && (gone.has(figure.from) || gone.has(figure.to))) gone.add(index)
  })

  const spots = spotsOf(figures)
  const clouded = figures.map((figure, index) => {
    if (figure.type !== 'stock' || !gone.delete(index)) return figure
    return withPlaced([], 'reservoir', spots[index].center)[0]
  })
  const remainingFlows = flows.filter((flow) => !gone.has(flow)).map((flow) => clouded[flow])
  const usedClouds = remainingFlows.flatMap((flow) => cloudsOf(flow, clouded))
  const touched = [...selection, ...[...gone].flatMap((index) => cloudsOf(clouded[index], clouded))]
  for (const index of touched) if (clouded[index].type === 'reservoir' && !usedClouds.includes(index)) gone.add(index)
  return dropping(clouded, gone)
}

/** Changes a name in every expression, but not in strings or comments. */
export function withUsesRenamed(figures: Figure[], oldName: string, newName: string): Figure[] {
  if (oldName === '' || newName === '' || oldName === newName) return figures
  return figures.map((figure) => {
    if (!('expression' in figure)) return figure
    const uses = tokenize(figure.expression).filter(
      (token) => token.type === 'name' && token.name === oldName.toLowerCase(),
    )
    const edits = uses.map(({ start, end }) => ({ source: '', start, end, text: newName }))
    return { ...figure, expression: applyEdits(figure.expression, edits) }
  })
}

function cloudsOf(figure: Figure, figures: Figure[]): number[] {
  return figure.type === 'rate' ? [figure.from, figure.to].filter((end) => figures[end].type === 'reservoir') : []
}

function withoutIdleClouds(figures: Figure[], clouds: number[]): Figure[] {
  const ends = figures.filter(isArrow).flatMap(({ from, to }) => [from, to])
  return dropping(figures, new Set(clouds.filter((cloud) => !ends.includes(cloud))))
}

/** Links to what is dropped go too, and the other arrows are renumbered. */
function dropping(figures: Figure[], gone: ReadonlySet<number>): Figure[] {
  const dangles = (figure: Figure): boolean => isArrow(figure) && (gone.has(figure.from) || gone.has(figure.to))
  const kept = [...figures.keys()].filter((index) => !gone.has(index) && !dangles(figures[index]))
  return kept.map((index) => {
    const figure = figures[index]
    return isArrow(figure) ? { ...figure, from: kept.indexOf(figure.from), to: kept.indexOf(figure.to) } : figure
  })
}

/** The points that a file gave no longer fit. */
function straightened<Arrow extends { points?: Point[] }>(arrow: Arrow): Arrow {
  const straight = { ...arrow }
  delete straight.points
  return straight
}
