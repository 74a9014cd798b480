import type { Box, Widget } from '@bale/model'
import { enclosing, near } from '@bale/widgets/boxes'
import { type PointerEvent, useState } from 'react'
import { boxBetween, type Guides, type Handle, moved, type Point, resized, snapped } from './geometry.ts'
import type { LayoutEditor } from './use-layout-editor.ts'
import { rearranged } from './widget-edits.ts'
import { leastSize } from './widget-kinds.ts'

/** On the screen. A hand shakes this much in a click. */
const CLICK_SLACK = 3

/** What a drag shows until it ends. */
export interface DragPreview {
  widgets?: Widget[]
  guides?: Guides
  band?: Box
}

export interface Dragging extends DragPreview {
  /** On a widget, one of its handles, or with no index the bare sheet. */
  start: (event: PointerEvent<HTMLElement>, index?: number, handle?: Handle) => void
}

type Follow = (by: Point, keys: globalThis.PointerEvent) => DragPreview

export function useDrag(editor: LayoutEditor, zoom: number): Dragging {
  const [preview, setPreview] = useState<DragPreview>({})
  const { widgets, side } = editor

  function start(event: PointerEvent<HTMLElement>, index?: number, handle?: Handle): void {
    if (event.button !== 0) return
    event.stopPropagation()
    const adds = event.shiftKey || event.ctrlKey || event.metaKey
    if (index === undefined) return startBand(event, adds ? editor.selection : [])
    if (handle) return track(event, (by, keys) => dragged([index], by, keys, handle))

    const isSelected = editor.selection.includes(index)
    const selection = isSelected ? editor.selection : [...(adds ? editor.selection : []), index]
    editor.select(selection)
    const onClick = (): void => (isSelected && adds ? editor.toggle(index) : editor.select(adds ? selection : [index]))
    track(event, (by, keys) => dragged(selection, keys.shiftKey ? alongOneAxis(by) : by, keys), onClick)
  }

  function dragged(
    selection: readonly number[],
    wanted: Point,
    keys: { altKey: boolean },
    handle?: Handle,
  ): DragPreview {
    const whole = enclosing(selection.map((index) => widgets[index]))
    const others = widgets.filter((_, index) => !selection.includes(index))
    const { by, guides } =
      editor.snaps && !keys.altKey ? snapped(whole, wanted, others, handle) : { by: wanted, guides: {} }
    const arrange = (selected: Widget[]): Box[] =>
      handle ? selected.map((widget) => resized(widget, handle, by, leastSize(widget))) : moved(selected, by)
    return { widgets: rearranged(widgets, selection, side, arrange), guides }
  }

  function startBand(event: PointerEvent<HTMLElement>, kept: readonly number[]): void {
    const sheet = event.currentTarget.getBoundingClientRect()
    const from = { x: (event.clientX - sheet.x) / zoom, y: (event.clientY - sheet.y) / zoom }
    editor.select(kept)
    track(event, (by) => {
      const band = boxBetween(from, { x: from.x + by.x, y: from.y + by.y })
      editor.select([...widgets.keys()].filter((index) => kept.includes(index) || near(band, widgets[index])))
      return { band }
    })
  }

  /** Escape, or a touch that turns into scrolling, gives the drag up. */
  function track({ pageX, pageY }: PointerEvent, follow: Follow, onClick?: () => void): void {
    const tracking = new AbortController()
    const options = { signal: tracking.signal, capture: true }
    let latest: DragPreview | undefined

    function onMove(event: globalThis.PointerEvent): void {
      const [dx, dy] = [event.pageX - pageX, event.pageY - pageY]
      if (!latest && Math.hypot(dx, dy) <= CLICK_SLACK) return
      setPreview((latest = follow({ x: Math.round(dx / zoom), y: Math.round(dy / zoom) }, event)))
    }

    function onUp(): void {
      if (latest?.widgets) editor.commit(latest.widgets)
      else if (!latest) onClick?.()
      end()
    }

    function end(): void {
      tracking.abort()
      setPreview({})
    }

    window.addEventListener('pointermove', onMove, options)
    window.addEventListener('pointerup', onUp, options)
    window.addEventListener('pointercancel', end, options)
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options)
  }

  return { ...preview, start }
}

function alongOneAxis({ x, y }: Point): Point {
  return Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y }
}
