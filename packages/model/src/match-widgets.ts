import { isSame } from './same.ts'
import type { Box, Widget } from './widgets.ts'

type Likeness = (a: Widget, b: Widget) => boolean

/** From the surest sign that two widgets are one to the weakest. An edit seldom changes both a name and a place. */
const LIKENESSES: Likeness[] = [
  (a, b) => isSame(a, b),
  (a, b) => isSame(a, { ...b, ...boxOf(a) }),
  (a, b) => nameOf(a) === nameOf(b),
  (a, b) => a.x === b.x && a.y === b.y,
]

/** For each widget after an edit, the index that it had before, or -1 if it is new. */
export function matchWidgets(before: readonly Widget[], after: readonly Widget[]): number[] {
  const matches = after.map(() => -1)
  const unmatched = new Set(before.keys())
  for (const isLike of LIKENESSES) {
    after.forEach((widget, index) => {
      if (matches[index] >= 0) return
      const match = [...unmatched].find((old) => before[old].type === widget.type && isLike(before[old], widget))
      if (match !== undefined && unmatched.delete(match)) matches[index] = match
    })
  }
  return matches
}

export function boxOf({ x, y, width, height }: Box): Box {
  return { x, y, width, height }
}

function nameOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable.toLowerCase()
  if ('code' in widget) return widget.label ?? widget.code
  if (widget.type === 'plot') return widget.name
  return widget.type === 'note' ? widget.text : ''
}
