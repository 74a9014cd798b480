import { type ArrowFigure, type Box, type Figure, isArrow, lookOf, type PlacedFigure, type Point } from '@bale/model'

/** Where a figure is drawn. A flow's box is its valve, and a link's is the point that its curve bends towards. */
export interface Spot {
  center: Point
  /** Half the width and half the height. */
  reach: Point
}

/** A guess that is generous for the diagram's font. */
const LETTER_WIDTH = 7
const FLOW_SPACING = 64
const LINK_BOW = 0.14
const CLEARANCE = 3

export function spotsOf(figures: Figure[]): Spot[] {
  function spotOf(figure: Figure): Spot {
    if (!isArrow(figure)) return placedSpot(figure)
    const [from, to] = [spotOf(figures[figure.from]), spotOf(figures[figure.to])]
    const ends: [Point, Point] = [edgeTowards(from, to.center), edgeTowards(to, from.center)]
    if (figure.type === 'rate') return { center: besideMiddle(...ends, laneOf(figure, figures)), reach: [11, 11] }
    const target = figures[figure.to]
    const pipe = target.type === 'rate' ? [target.from, target.to].map((end) => spotOf(figures[end]).center) : null
    return { center: pipe ? bendClearOf(pipe, ...ends) : besideMiddle(...ends, bowOf(...ends)), reach: [0, 0] }
  }
  return figures.map(spotOf)
}

function bowOf(from: Point, to: Point): number {
  return LINK_BOW * distance(from, to)
}

/** A link meets a flow as squarely as it can. One that runs along the pipe passes below it, away from the name. */
function bendClearOf([start, end]: Point[], from: Point, to: Point): Point {
  const steepness = (point: Point): number =>
    Math.abs(Math.sin(((heading(point, to) - heading(start, end)) * Math.PI) / 180))
  const isAlongPipe = steepness(from) < 0.3
  const bow = Math.max(bowOf(from, to), isAlongPipe ? 36 : 0)
  const [left, right] = [besideMiddle(from, to, bow), besideMiddle(from, to, -bow)]
  const prefersLeft = isAlongPipe ? left[1] > right[1] : steepness(left) > steepness(right)
  return prefersLeft ? left : right
}

function placedSpot(figure: PlacedFigure): Spot {
  const [width, height] = lookOf(figure).size
  const center: Point = [figure.x + width / 2, figure.y + height / 2]
  if (figure.type !== 'stock') return { center, reach: figure.type === 'converter' ? [15, 15] : [17, 12] }
  return { center, reach: [Math.max(width, labelWidth(figure.name) + 14) / 2, height / 2] }
}

/** Flows between the same two figures run side by side. */
function laneOf(flow: ArrowFigure, figures: Figure[]): number {
  const ends = [flow.from, flow.to]
  const alike = figures.filter((other) => other.type === 'rate' && ends.includes(other.from) && ends.includes(other.to))
  const lane = (alike.indexOf(flow) - (alike.length - 1) / 2) * FLOW_SPACING
  return flow.from < flow.to ? lane : -lane
}

/** An arrow's start, bend and end. */
export function courseOf(arrow: ArrowFigure, bend: Point, spots: Spot[]): [Point, Point, Point] {
  return [edgeTowards(spots[arrow.from], bend), bend, edgeTowards(spots[arrow.to], bend)]
}

function edgeTowards({ center: [x, y], reach }: Spot, target: Point): Point {
  const [dx, dy] = [target[0] - x, target[1] - y]
  const share = Math.min((reach[0] + CLEARANCE) / Math.abs(dx), (reach[1] + CLEARANCE) / Math.abs(dy), 1)
  return [x + dx * share, y + dy * share]
}

/** To the left, as seen going from `from`. */
function besideMiddle(from: Point, to: Point, aside: number): Point {
  const share = aside / (distance(from, to) || 1)
  return [(from[0] + to[0]) / 2 + (to[1] - from[1]) * share, (from[1] + to[1]) / 2 - (to[0] - from[0]) * share]
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1])
}

/** In degrees. */
export function heading(from: Point, to: Point): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI
}

export function covers({ center, reach }: Spot, [x, y]: Point): boolean {
  return Math.abs(x - center[0]) <= reach[0] && Math.abs(y - center[1]) <= reach[1]
}

export function spotBetween(from: Point, to: Point): Spot {
  return { center: besideMiddle(from, to, 0), reach: [Math.abs(to[0] - from[0]) / 2, Math.abs(to[1] - from[1]) / 2] }
}

export function labelWidth(name: string): number {
  return name.length * LETTER_WIDTH
}

/** The origin and all that is drawn, names included. */
export function extentOf(figures: Figure[]): Box {
  let [left, top, right, bottom] = [0, 0, 0, 0]
  spotsOf(figures).forEach(({ center: [x, y], reach }, index) => {
    const figure = figures[index]
    const across = Math.max(reach[0], 'name' in figure ? labelWidth(figure.name) / 2 : 0) + 16
    const down = reach[1] + 32
    ;[left, right] = [Math.min(left, x - across), Math.max(right, x + across)]
    ;[top, bottom] = [Math.min(top, y - down), Math.max(bottom, y + down)]
  })
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/** The first place, in reading order, with room for an element and a flow on either side. */
export function freePlace(figures: Figure[]): Point {
  const spots = spotsOf(figures)
  for (let cell = 0; ; cell++) {
    const center: Point = [180 + (cell % 2) * 300, 70 + Math.floor(cell / 2) * 90]
    if (!spots.some((spot) => covers({ center, reach: [130, 55] }, spot.center))) return center
  }
}
