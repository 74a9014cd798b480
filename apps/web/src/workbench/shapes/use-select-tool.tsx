import type { ShapeElement } from '@bale/model'
import { useState, type KeyboardEvent, type PointerEvent } from 'react'
import { arrowMove, pointOf, type BoardTool } from './board.tsx'
import { ElementFigure } from './element-figure.tsx'
import { handlesOf, isSamePoint, shifted, withHandleAt, type Point } from './geometry.ts'

/** One element of a shape, and perhaps one of its handles. */
export interface Selection {
  part: number
  handle: number | null
}

interface SelectOptions {
  elements: ShapeElement[]
  selection: Selection | null
  step: number
  onSelect: (selection: Selection | null) => void
  /** Replaces the selected element. */
  onEdit: (element: ShapeElement) => void
  onDelete: () => void
}

/** Selects, moves and reshapes elements. */
export function useSelectTool({ elements, selection, step, onSelect, onEdit, onDelete }: SelectOptions): BoardTool {
  const [drag, setDrag] = useState<{ from: Point; to: Point } | null>(null)
  const resting = selection && elements[selection.part]
  const selected = selection && resting && (drag ? dragged(resting, selection.handle, drag.from, drag.to) : resting)

  function onPointerDown(event: PointerEvent<SVGSVGElement>): void {
    const { part, handle } = (event.target as Element).closest<SVGElement>('[data-part]')?.dataset ?? {}
    if (part === undefined) return onSelect(null)
    onSelect({ part: Number(part), handle: handle === undefined ? null : Number(handle) })
    event.currentTarget.setPointerCapture(event.pointerId)
    setDrag({ from: pointOf(event, step), to: pointOf(event, step) })
  }

  function onPointerUp(): void {
    setDrag(null)
    if (selected && selected !== resting) onEdit(selected)
  }

  function selectAnother(direction: 1 | -1): void {
    const from = selection?.part ?? (direction > 0 ? -1 : 0)
    if (elements.length > 0) onSelect({ part: (from + direction + elements.length) % elements.length, handle: null })
  }

  /** Reports whether the key did anything. */
  function press(event: KeyboardEvent): boolean {
    const { key } = event
    if (key === ' ') selectAnother(event.shiftKey ? -1 : 1)
    if (key === ' ' || !selection || !selected) return key === ' '
    const { part, handle } = selection
    const handles = handlesOf(selected)
    const move = arrowMove(event, step)
    const [x, y] = handles.at(handle ?? 0) ?? [0, 0]
    if (move) onEdit(dragged(selected, handle, [x, y], [x + move[0], y + move[1]]))
    else if (key === 'Enter') onSelect({ part, handle: handle === handles.length - 1 ? null : (handle ?? -1) + 1 })
    else if (key === 'Delete' || key === 'Backspace') onDelete()
    else if (key === 'Escape') onSelect(null)
    else return false
    return true
  }

  return {
    elements: selection && selected ? elements.with(selection.part, selected) : elements,
    overlay: selection && selected && (
      <>
        <ElementFigure element={selected} className="selected" />
        {handlesOf(selected).map(([x, y], handle) => (
          <circle
            key={handle}
            className={handle === selection.handle ? 'handle active' : 'handle'}
            data-part={selection.part}
            data-handle={handle}
            cx={x}
            cy={y}
            r={3.5}
          />
        ))}
      </>
    ),
    hint: 'Drag a part or its handles. Or pick a part with Space and a handle with Enter, and move with the arrow keys.',
    status: selection && selected ? describe(selected, selection, elements.length) : 'Nothing is selected.',
    handlers: {
      onPointerDown,
      onPointerMove: (event) => drag && setDrag({ ...drag, to: pointOf(event, step) }),
      onPointerUp,
      onPointerCancel: () => setDrag(null),
      onKeyDown: (event) => press(event) && event.preventDefault(),
    },
  }
}

function dragged(element: ShapeElement, handle: number | null, from: Point, to: Point): ShapeElement {
  if (isSamePoint(from, to)) return element
  return handle === null ? shifted(element, [to[0] - from[0], to[1] - from[1]]) : withHandleAt(element, handle, to)
}

function describe(element: ShapeElement, { part, handle }: Selection, count: number): string {
  const place =
    handlesOf(element)
      .at(handle ?? 0)
      ?.join(', ') ?? 'no place'
  return `Part ${part + 1} of ${count}, a ${element.type}${handle === null ? '' : `, handle ${handle + 1}`}, at ${place}.`
}
