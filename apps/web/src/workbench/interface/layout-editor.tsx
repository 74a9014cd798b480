import { codeSites, type Model, type Widget } from '@bale/model'
import { bottom, right } from '@bale/widgets/boxes'
import { type ReactNode, useId, useMemo, useState } from 'react'
import { saveWidget } from '../dialogs/save-widget.ts'
import { WidgetDialog } from '../dialogs/widget-dialog.tsx'
import type { ModelCode } from '../editor/model-code.ts'
import { useModelCode } from '../editor/use-model-code.ts'
import { ClientAside } from '../hubnet/client-aside.tsx'
import { useModel } from '../store/use-model.ts'
import type { DeskProps, Side } from '../use-desk.ts'
import { EditBar } from './edit-bar.tsx'
import './layout-editor.css'
import { previewState, withLiveValues } from './live-values.ts'
import { Sheet } from './sheet.tsx'
import { useLayoutEditor } from './use-layout-editor.ts'
import { placed } from './widget-edits.ts'
import { describeWidget, newWidget, type WidgetType } from './widget-kinds.ts'

const SIDE_NAMES: [Side, string][] = [
  ['widgets', 'Teacher’s screen'],
  ['clientWidgets', 'Students’ screen'],
]
/** Smaller than this, widgets are hard to read and to hit, so the sheet scrolls instead. */
const LEAST_FITTED_ZOOM = 0.6
const LEAST_ZOOM_FOR_HEIGHT = 0.85
const NO_FAULTS = new Map<number, string>()

/** The Interface tab while it is being edited. The model runs on meanwhile. */
export default function LayoutEditor(props: DeskProps & { side: Side }): ReactNode {
  const { room, connection, desk, side } = props
  const { model, includes, store } = useModel(connection)
  const editor = useLayoutEditor(store, side)
  const helpId = useId()
  const [fittedZooms, setFittedZooms] = useState<Partial<Record<Side, number>>>({})
  const fittedZoom = fittedZooms[side]
  /** With no original, the widget is new. */
  const [opened, setOpened] = useState<{ widget: Widget; original?: Widget }>()
  const code = useModelCode(model, includes)
  const faults = useMemo(() => (side === 'widgets' ? widgetFaults(model, code) : NO_FAULTS), [side, model, code])
  const state = previewState(editor.widgets, side, room)

  function add(type: WidgetType): void {
    const widget = newWidget(type, model)
    if (type === 'view') save(widget)
    else setOpened({ widget })
  }

  function open(index: number): void {
    const original = editor.widgets[index]
    editor.select([index])
    if (original.type === 'view' && side === 'clientWidgets') return
    setOpened({ original, widget: withLiveValues(model, room)[side][index] })
  }

  function save(widget: Widget, original?: Widget): void {
    setOpened(undefined)
    editor.select([
      saveWidget(original ? widget : placed([widget], editor.widgets)[0], { original, side, store, connection }),
    ])
  }

  // Fitted once, so that the sheet holds still while widgets are dragged past its edge.
  function fit(scroller: HTMLElement | null): void {
    if (!scroller?.clientWidth || fittedZoom) return
    const [width, height] = [right, bottom].map((end) => Math.max(0, ...editor.widgets.map(end)) + 30)
    const forHeight = Math.max(LEAST_ZOOM_FOR_HEIGHT, scroller.clientHeight / height)
    const zoom = Math.max(LEAST_FITTED_ZOOM, Math.min(1, scroller.clientWidth / width, forHeight))
    setFittedZooms({ ...fittedZooms, [side]: zoom })
  }

  return (
    <div className="layout-editor" aria-busy={connection.getStatus().awaitsEdit}>
      <div className="edit-bar">
        <EditBar editor={editor} store={store} onAdd={add} onOpen={open} />
        <div className="side-switch" role="group" aria-label="Interface to edit">
          {SIDE_NAMES.map(([each, name]) => (
            <button key={each} aria-pressed={each === side} onClick={() => desk.edit(each)}>
              {name}
            </button>
          ))}
        </div>
      </div>
      <div className="sheet-scroller" ref={fit}>
        <Sheet
          key={side}
          editor={editor}
          state={state}
          zoom={desk.zoom ?? fittedZoom ?? 1}
          faults={faults}
          helpId={helpId}
          onOpen={open}
        />
      </div>
      {side === 'clientWidgets' && <ClientAside {...props} state={state} code={code} />}
      <p className="edit-help" id={helpId} role="status">
        {helpText(editor.selection, editor.widgets, faults)}
      </p>
      {opened && (
        <WidgetDialog
          {...opened}
          side={side}
          model={model}
          includes={includes}
          onSave={(widget) => save(widget, opened.original)}
          onCancel={() => setOpened(undefined)}
        />
      )}
    </div>
  )
}

function widgetFaults(model: Model, code: ModelCode): Map<number, string> {
  const faults = new Map<number, string>()
  for (const { widget, text, kind, runBy } of codeSites(model)) {
    const error = widget && !faults.has(widget.index) && code.errorIn(text, { kind, runBy })
    if (error) faults.set(widget.index, error.message)
  }
  return faults
}

function helpText(
  selection: readonly number[],
  widgets: readonly Widget[],
  faults: ReadonlyMap<number, string>,
): string {
  if (selection.length > 1) return `${selection.length} selected. Drag them, move them with the arrows, or use Arrange.`
  if (selection.length === 0)
    return 'Click a widget, or press Tab and Space, to select it. Double-click or Enter opens it.'
  const widget = widgets[selection[0]]
  const place = `${describeWidget(widget)}: at ${widget.x}, ${widget.y}, size ${widget.width} × ${widget.height}.`
  return `${place} ${faults.get(selection[0]) ?? 'Arrows move it, and Shift with arrows resizes it.'}`
}
