import { isSame, matchWidgets, type Widget } from '@bale/model'
import type { RoomConnection } from '../../console/room-connection.ts'
import { valueOf } from '../interface/live-values.ts'
import type { ModelStore } from '../store/model-store.ts'
import type { Side } from '../use-desk.ts'

interface Destination {
  /** What the dialog was opened on. Without one, or if another console has deleted it since, the widget is added. */
  original?: Widget
  side: Side
  store: ModelStore
  connection: RoomConnection
}

/** Puts a dialog's widget in the model, and gives its index. */
export function saveWidget(widget: Widget, { original, side, store, connection }: Destination): number {
  const widgets = store.getState().model[side]
  const found = original ? matchWidgets(widgets, [original])[0] : -1
  const index = found < 0 ? widgets.length : found
  const value = valueOf(widget)
  void store.edit({ [side]: widgets.toSpliced(index, 1, widget) }).then((problem) => {
    // The room sees no edit in a value that is the saved one again, though the running one may differ.
    const isSavedValue = side === 'widgets' && original && isSame(valueOf(original), value)
    if (!problem && isSavedValue && value !== undefined) connection.setValue(index, value)
  })
  return index
}
