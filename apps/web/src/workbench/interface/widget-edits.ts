/** Edits to a list of widgets. Each gives a new list. */
import { type Box, boxOf, type ViewWidget, type Widget } from '@bale/model'
import { enclosing, right } from '@bale/widgets/boxes'
import type { Side } from '../use-desk.ts'
import { freePlace, GAP, moved } from './geometry.ts'
import { hasRoomFor } from './widget-kinds.ts'

/** What NetLogo puts around the picture in a view's box. */
const VIEW_FRAME = { width: 8, height: 9 }
/** A new interface grows to the right until it is this wide, and then downwards. */
const LEAST_WIDTH = 520

function patchCounts(view: ViewWidget): { width: number; height: number } {
  return { width: view.maxPxcor - view.minPxcor + 1, height: view.maxPycor - view.minPycor + 1 }
}

/** The view with the box that its world and patch size ask for. */
export function fittedView(view: ViewWidget): ViewWidget {
  const patches = patchCounts(view)
  const [width, height] = (['width', 'height'] as const).map(
    (length) => Math.round(patches[length] * view.patchSize) + VIEW_FRAME[length],
  )
  return { ...view, width, height }
}

/** Resizing the teacher's view changes its patch size, by the side that changed most. */
export function withBox(widget: Widget, box: Box, side: Side): Widget {
  const [wider, taller] = [box.width / widget.width, box.height / widget.height]
  if (widget.type !== 'view' || side === 'clientWidgets' || (wider === 1 && taller === 1)) {
    return { ...widget, ...boxOf(box) }
  }
  const length = Math.abs(wider - 1) >= Math.abs(taller - 1) ? 'width' : 'height'
  const patchSize = (box[length] - VIEW_FRAME[length]) / patchCounts(widget)[length]
  return fittedView({ ...widget, x: box.x, y: box.y, patchSize: Number(patchSize.toPrecision(4)) })
}

/** `arrange` is given the boxes of the selected widgets, and gives their new ones. */
export function rearranged(
  widgets: readonly Widget[],
  selection: readonly number[],
  side: Side,
  arrange: (selected: Widget[]) => Box[],
): Widget[] {
  const boxes = arrange(selection.map((index) => widgets[index]))
  return widgets.map((widget, index) =>
    selection.includes(index) ? withBox(widget, boxes[selection.indexOf(index)], side) : widget,
  )
}

/** Moves a group of new widgets to the first place where it fits. */
export function placed(group: readonly Widget[], among: readonly Widget[]): Widget[] {
  const whole = enclosing(group)
  const { x, y } = freePlace(whole, among, Math.max(LEAST_WIDTH, ...among.map((widget) => right(widget) + GAP)))
  return moved(group, { x: x - whole.x, y: y - whole.y })
}

/** Adds copies, under names that nothing else has. Those that the interface has no room for are left out. */
export function withCopies(widgets: readonly Widget[], originals: readonly Widget[], side: Side): Widget[] {
  const allowed = originals.filter(({ type }) => hasRoomFor(type, widgets, side))
  const result = [...widgets]
  for (const copy of placed(allowed, widgets)) result.push(uniquelyNamed(copy, result, side))
  return result
}

function uniquelyNamed(copy: Widget, others: readonly Widget[], side: Side): Widget {
  if ('variable' in copy) {
    const taken = others.flatMap((other) => ('variable' in other ? other.variable : []))
    return withVariable(copy, unusedName(copy.variable, taken, '-'))
  }
  // A client's plot mirrors the teacher's plot of the same name.
  if (copy.type !== 'plot' || side === 'clientWidgets') return copy
  const taken = others.flatMap((other) => (other.type === 'plot' ? other.name : []))
  return { ...copy, name: unusedName(copy.name, taken, ' ') }
}

/** A file repeats the variable as the widget's label. */
export function withVariable<Named extends Widget & { variable: string }>(widget: Named, variable: string): Named {
  return 'label' in widget ? { ...widget, variable, label: variable } : { ...widget, variable }
}

/** The name, or failing that the name with a number, as in `speed-2` or `wrap-2?`. */
export function unusedName(name: string, taken: readonly string[], joint: string): string {
  const names = new Set(taken.map((each) => each.toLowerCase()))
  const mark = name.endsWith('?') ? '?' : ''
  const stem = name.slice(0, name.length - mark.length).replace(/[- ]\d+$/, '')
  let unused = name
  for (let number = 2; names.has(unused.toLowerCase()); number++) unused = `${stem}${joint}${number}${mark}`
  return unused
}
