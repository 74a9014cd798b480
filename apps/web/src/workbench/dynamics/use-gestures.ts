import type { Figure, Point } from '@bale/model'
import { type PointerEvent, type RefObject, useState } from 'react'
import { type End, moved, onGrid, withCloudDropped } from './diagram-edits.ts'
import { covers, distance, type Spot, spotBetween, spotsOf } from './layout.ts'
import type { DiagramEditor } from './use-diagram-editor.ts'

/** On the screen. A hand shakes this much in a click. */
const CLICK_SLACK = 4

/** What a drag shows until it ends. */
interface Preview {
  figures?: Figure[]
  band?: Spot
}

export interface Gestures extends Preview {
  /** Where the arrow that is being drawn has got to. */
  pointer: Point | null
  onPointerDown: (event: PointerEvent) => void
  onPointerMove: (event: PointerEvent) => void
}

interface Tracking {
  onDrag?: (to: Point) => Preview
  onDrop?: (end: End, preview: Preview) => void
  onClick?: () => void
}

/** The index of the figure that a part of the page belongs to. */
export function figureOf(target: EventTarget | null): number | null {
  const index = target instanceof Element ? target.closest('[data-figure]')?.getAttribute('data-figure') : null
  return index ? Number(index) : null
}

/** `paper` is the element whose coordinates are the diagram's. */
export function useGestures(editor: DiagramEditor, paper: RefObject<SVGGElement | null>): Gestures {
  const [preview, setPreview] = useState<Preview>({})
  const [pointer, setPointer] = useState<Point | null>(null)
  const { figures, pen } = editor

  function pointOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(paper.current?.getScreenCTM()?.inverse())
    return [x, y]
  }

  function endOf(event: Pick<MouseEvent, 'clientX' | 'clientY'>): End {
    return figureOf(document.elementFromPoint(event.clientX, event.clientY)) ?? pointOf(event)
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return
    const [point, end] = [pointOf(event), endOf(event)]
    const adds = event.shiftKey || event.ctrlKey || event.metaKey
    setPointer(point)
    if (pen === 'stock' || pen === 'converter') track(event, { onClick: () => editor.place(pen, point) })
    else if (pen) track(event, drawing(end))
    else track(event, typeof end === 'number' ? moving(end, point, adds) : banding(point, adds))
  }

  /** An arrow is either dragged out, or made by a click at each end. */
  function drawing(start: End): Tracking {
    editor.pick(start)
    return editor.anchor === null ? { onDrop: (end) => editor.join(start, end) } : {}
  }

  function moving(index: number, from: Point, adds: boolean): Tracking {
    const wasSelected = editor.selection.includes(index)
    const selection = wasSelected ? editor.selection : [...(adds ? editor.selection : []), index]
    editor.select(selection)
    return {
      onDrag: ([x, y]) => ({ figures: moved(figures, selection, [onGrid(x - from[0]), onGrid(y - from[1])]) }),
      onDrop(_, { figures: dragged = figures }) {
        const dropped = selection.length === 1 ? withCloudDropped(dragged, index) : dragged
        editor.commit({ figures: dropped }, dropped.length === figures.length ? selection : [])
      },
      onClick() {
        if (!adds) editor.select([index])
        else if (wasSelected) editor.select(selection.filter((other) => other !== index))
      },
    }
  }

  function banding(from: Point, adds: boolean): Tracking {
    const kept = adds ? editor.selection : []
    const spots = spotsOf(figures)
    editor.select(kept)
    return {
      onDrag(to) {
        const band = spotBetween(from, to)
        editor.select([...figures.keys()].filter((index) => kept.includes(index) || covers(band, spots[index].center)))
        return { band }
      },
    }
  }

  /** Escape, or a touch that turns into scrolling, gives the drag up. */
  function track({ clientX, clientY }: PointerEvent, { onDrag, onDrop, onClick }: Tracking): void {
    const tracking = new AbortController()
    const options = { signal: tracking.signal, capture: true }
    let latest: Preview | null = null

    function onMove(event: globalThis.PointerEvent): void {
      if (!latest && distance([clientX, clientY], [event.clientX, event.clientY]) <= CLICK_SLACK) return
      setPreview((latest = onDrag?.(pointOf(event)) ?? {}))
    }

    function onUp(event: globalThis.PointerEvent): void {
      if (latest) onDrop?.(endOf(event), latest)
      else onClick?.()
      stop()
    }

    function stop(): void {
      tracking.abort()
      setPreview({})
    }

    window.addEventListener('pointermove', onMove, options)
    window.addEventListener('pointerup', onUp, options)
    window.addEventListener('pointercancel', stop, options)
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), options)
  }

  return {
    ...preview,
    pointer,
    onPointerDown,
    onPointerMove: (event) => setPointer(editor.anchor === null ? null : pointOf(event)),
  }
}
