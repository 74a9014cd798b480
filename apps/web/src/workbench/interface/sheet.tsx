import type { Box } from '@bale/model'
import type { InterfaceState } from '@bale/widgets'
import { bottom, right } from '@bale/widgets/boxes'
import { type CSSProperties, type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react'
import type { Handle } from './geometry.ts'
import { layoutKeyAction } from './layout-keys.ts'
import { useDrag } from './use-drag.ts'
import type { LayoutEditor } from './use-layout-editor.ts'
import { describeWidget } from './widget-kinds.ts'

/** The size that widgets' text has at a zoom of 1. */
const FONT_SIZE = 12
/** Room to drag into, past the last widget. */
const MARGIN = 24
const HANDLES: Handle[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y }))).filter(({ x, y }) => x || y)

interface SheetProps {
  editor: LayoutEditor
  state: InterfaceState
  zoom: number
  /** The first error in each widget's code, by index. */
  faults: ReadonlyMap<number, string>
  /** The id of the text that explains the keys. */
  helpId: string
  onOpen: (index: number) => void
}

/** The widgets at their exact places, each under a frame that takes the pointer and the keys in its stead. */
export function Sheet({ editor, state, zoom, faults, helpId, onOpen }: SheetProps): ReactNode {
  const sheet = useRef<HTMLDivElement>(null)
  const drag = useDrag(editor, zoom)
  const widgets = drag.widgets ?? editor.widgets
  const shown = { ...state, widgets }
  const { selection } = editor
  const place = ({ x, y, width, height }: Box): CSSProperties => {
    return { left: x * zoom, top: y * zoom, width: width * zoom, height: height * zoom }
  }
  const extent = (end: (box: Box) => number): number => (Math.max(0, ...widgets.map(end)) + MARGIN) * zoom

  // The focus follows a widget that was added, and stays on the sheet when one is deleted.
  const count = useRef(widgets.length)
  useEffect(() => {
    if (count.current === widgets.length) return
    count.current = widgets.length
    const isOwnDoing = document.activeElement === document.body || document.activeElement?.closest('.layout-editor')
    if (isOwnDoing) (sheet.current?.querySelector<HTMLElement>('[aria-pressed=true]') ?? sheet.current)?.focus()
  }, [widgets.length])

  function onKeyDown(event: KeyboardEvent): void {
    const action = layoutKeyAction(event, editor)
    if (action) event.preventDefault()
    action?.()
  }

  return (
    <div
      ref={sheet}
      className={editor.snaps ? 'edited-sheet snapping' : 'edited-sheet'}
      style={{ width: extent(right), height: extent(bottom), fontSize: FONT_SIZE * zoom }}
      role="application"
      aria-label="Widgets"
      aria-describedby={helpId}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={drag.start}
    >
      {widgets.map((widget, index) => (
        <div key={index} className={`edited-widget is-${widget.type}`} style={place(widget)}>
          <bale-lone-widget state={shown} index={index} keepsShape inert />
          <button
            className={faults.has(index) ? 'widget-frame faulty' : 'widget-frame'}
            aria-label={describeWidget(widget)}
            aria-pressed={selection.includes(index)}
            title={faults.get(index)}
            onPointerDown={(event) => drag.start(event, index)}
            onDoubleClick={() => onOpen(index)}
            // A click with no pointer comes from the space bar or a screen reader.
            onClick={({ detail }) => detail === 0 && editor.toggle(index)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return
              event.preventDefault()
              onOpen(index)
            }}
          />
        </div>
      ))}
      {selection.length === 1 && (
        <div className="widget-handles" style={place(widgets[selection[0]])}>
          {HANDLES.map((handle, index) => (
            <span
              key={index}
              style={{ left: `${50 + 50 * handle.x}%`, top: `${50 + 50 * handle.y}%`, cursor: cursorOf(handle) }}
              onPointerDown={(event) => drag.start(event, selection[0], handle)}
            />
          ))}
        </div>
      )}
      {drag.band && <div className="selection-band" style={place(drag.band)} />}
      {drag.guides?.x !== undefined && <div className="guide upright" style={{ left: drag.guides.x * zoom }} />}
      {drag.guides?.y !== undefined && <div className="guide level" style={{ top: drag.guides.y * zoom }} />}
    </div>
  )
}

function cursorOf({ x, y }: Handle): string {
  return `${['n', '', 's'][y + 1]}${['w', '', 'e'][x + 1]}-resize`
}
