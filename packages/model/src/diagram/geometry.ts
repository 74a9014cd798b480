import { isSame } from '../same.ts'
import type { ArrowFigure, Diagram, Figure, PlacedFigure, Point } from './types.ts'

type Look = Required<Pick<PlacedFigure, 'size' | 'fill'>>

const USUAL_LOOKS: Record<PlacedFigure['type'], Look> = {
  stock: { size: [60, 40], fill: [225, 225, 182] },
  converter: { size: [50, 50], fill: [130, 188, 183] },
  reservoir: { size: [30, 30], fill: [192, 192, 192] },
}

export function isArrow(figure: Figure): figure is ArrowFigure {
  return figure.type === 'rate' || figure.type === 'binding'
}

export function lookOf(figure: PlacedFigure): Look {
  const usual = USUAL_LOOKS[figure.type]
  return { size: figure.size ?? usual.size, fill: figure.fill ?? usual.fill }
}

/** A straight arrow from centre to centre. A flow has a third point, its valve, half way along. */
export function straightPoints(arrow: ArrowFigure, figures: Figure[]): Point[] {
  const start = centerOf(figures[arrow.from], figures)
  const end = centerOf(figures[arrow.to], figures)
  return arrow.type === 'rate' ? [start, midpoint(start, end), end] : [start, end]
}

/** Drops the sizes, fills and points that are the usual ones, so that one diagram has one form. */
export function simplified(diagram: Diagram): Diagram {
  const figures = diagram.figures.map((figure) => ({ ...figure }))
  for (const figure of figures) {
    if (isArrow(figure)) {
      if (isSame(figure.points, straightPoints(figure, figures))) delete figure.points
      continue
    }
    if (isSame(figure.size, USUAL_LOOKS[figure.type].size)) delete figure.size
    if (isSame(figure.fill, USUAL_LOOKS[figure.type].fill)) delete figure.fill
  }
  return { ...diagram, figures }
}

/** Whether the arrow joins figures that it can: a flow joins placed ones, and a binding may end at a flow too. */
export function hasValidEnds(arrow: ArrowFigure, figures: Figure[]): boolean {
  return [arrow.from, arrow.to].every((index) => {
    const end = index >= 0 ? figures.at(index) : undefined
    return end !== undefined && (!isArrow(end) || (arrow.type === 'binding' && end.type === 'rate'))
  })
}

function centerOf(figure: Figure, figures: Figure[]): Point {
  if (isArrow(figure)) return straightPoints(figure, figures)[1]
  const [width, height] = lookOf(figure).size
  return midpoint([figure.x, figure.y], [figure.x + width, figure.y + height])
}

function midpoint([x1, y1]: Point, [x2, y2]: Point): Point {
  return [Math.floor((x1 + x2) / 2), Math.floor((y1 + y2) / 2)]
}
