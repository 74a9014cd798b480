import { isSame, type Literal, matchWidgets, type Model, type Widget } from '@bale/model'
import type { ByWidget } from '@bale/protocol'
import type { InterfaceState } from '@bale/widgets'
import type { Room } from '../../console/room-connection.ts'
import type { Side } from '../use-desk.ts'

/** The widget as it would be saved while it holds this value. A value that it cannot hold changes nothing. */
export function withValue(widget: Widget, value: Literal | undefined): Widget {
  if (widget.type === 'slider' && typeof value === 'number') return { ...widget, value }
  if (widget.type === 'switch' && typeof value === 'boolean') return { ...widget, on: value }
  if (widget.type === 'input' && typeof value === typeof widget.value) {
    return { ...widget, value: value as typeof widget.value }
  }
  if (widget.type !== 'chooser') return widget
  const selected = widget.choices.findIndex((choice) => isSame(choice, value))
  return selected < 0 || isSame(widget.choices[widget.selected], value) ? widget : { ...widget, selected }
}

export function valueOf(widget: Widget): Literal | undefined {
  if (widget.type === 'switch') return widget.on
  if (widget.type === 'chooser') return widget.choices[widget.selected]
  return 'value' in widget ? widget.value : undefined
}

/** As in NetLogo, a model is saved with its sliders, switches, choosers and inputs as they now stand. */
export function withLiveValues(model: Model, room: Pick<Room, 'widgets' | 'values'>): Model {
  const running = matchWidgets(room.widgets, model.widgets)
  const widgets = model.widgets.map((widget, index) => {
    // While the code has an error, a value that was edited has yet to reach the room.
    const isRunning = running[index] >= 0 && isSame(valueOf(room.widgets[running[index]]), valueOf(widget))
    return isRunning ? withValue(widget, room.values[running[index]]) : widget
  })
  return { ...model, widgets }
}

/** What edited widgets show: whatever the running widgets that they stand for do. */
export function previewState(widgets: readonly Widget[], side: Side, room: Room): InterfaceState {
  const { scene, output } = room
  const sceneIndexes = matchWidgets(room.widgets, widgets)
  if (side === 'clientWidgets') return { audience: 'student', widgets, scene, sceneIndexes, values: {} }
  const reindexed = <Value>(running: ByWidget<Value>): ByWidget<Value> =>
    Object.fromEntries(sceneIndexes.flatMap((old, index) => (old in running ? [[index, running[old]]] : [])))
  const [values, sliderBounds] = [reindexed(room.values), reindexed(room.sliderBounds)]
  return { audience: 'teacher', widgets, scene, sceneIndexes, values, sliderBounds, output }
}
