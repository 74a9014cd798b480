import type { ShapeElement, TurtleShape } from '@bale/model'
import { useId, type ComponentProps, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { hexOfArgb } from '../colors/color-names.ts'
import { ElementFigure } from './element-figure.tsx'
import { BOARD_SIZE, GRID_STEP, type Point } from './geometry.ts'
import { shownColor } from './palette.ts'

/** Room for the handles of an element that reaches the edge. */
const MARGIN = 8
const VIEW_SIZE = BOARD_SIZE + 2 * MARGIN

const GRID_LINES = Array.from({ length: BOARD_SIZE / GRID_STEP + 1 }, (_, index) => index * GRID_STEP)
  .map((at) => `M${at} 0V${BOARD_SIZE}M0 ${at}H${BOARD_SIZE}`)
  .join('')
const AXES = `M${BOARD_SIZE / 2} 0V${BOARD_SIZE}M0 ${BOARD_SIZE / 2}H${BOARD_SIZE}`

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** What the tool in hand adds to the board. */
export interface BoardTool {
  /** The elements to show, which may hold a change that is still being made. */
  elements: ShapeElement[]
  overlay: ReactNode
  hint: string
  /** What a screen reader is told after each key. */
  status: string
  handlers: ComponentProps<'svg'>
}

/** The grid on which a shape is drawn. */
export function Board({ shape, tool }: { shape: TurtleShape; tool: BoardTool }): ReactNode {
  const hintId = useId()
  return (
    <div className="shape-board">
      <svg
        viewBox={`${-MARGIN} ${-MARGIN} ${VIEW_SIZE} ${VIEW_SIZE}`}
        role="application"
        aria-label="Drawing board"
        aria-describedby={hintId}
        tabIndex={0}
        {...tool.handlers}
      >
        {tool.elements.map((element, index) => {
          const color = hexOfArgb(shownColor(element, shape))
          const isFilled = element.type !== 'line' && element.filled
          return (
            <g key={index} data-part={index}>
              <ElementFigure element={element} fill={isFilled ? color : 'none'} stroke={isFilled ? 'none' : color} />
              {!isFilled && <ElementFigure element={element} className="grip" />}
            </g>
          )
        })}
        <path className="grid" d={GRID_LINES} />
        <path className="grid axes" d={AXES} />
        {tool.overlay}
      </svg>
      <p id={hintId} className="soft">
        {tool.hint}
      </p>
      <p className="visually-hidden" role="status">
        {tool.status}
      </p>
    </div>
  )
}

/** Where the pointer is on the board, to the nearest step. */
export function pointOf({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>, step: number): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()!.inverse())
  return onBoard([Math.round(x / step) * step, Math.round(y / step) * step])
}

export function onBoard([x, y]: Point): Point {
  return [Math.min(Math.max(x, 0), BOARD_SIZE), Math.min(Math.max(y, 0), BOARD_SIZE)]
}

/** How far an arrow key moves something. With Shift it is the least possible. */
export function arrowMove({ key, shiftKey }: KeyboardEvent, step: number): Point | undefined {
  const arrow = ARROWS[key]
  const distance = shiftKey ? 1 : step
  return arrow && [arrow[0] * distance, arrow[1] * distance]
}
