import type { KeyboardEvent } from 'react'
import { GRID, moved, type Point, resized } from './geometry.ts'
import type { LayoutEditor } from './use-layout-editor.ts'
import { leastSize } from './widget-kinds.ts'

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}

/** What a key does to the interface, if anything. */
export function layoutKeyAction(event: KeyboardEvent, editor: LayoutEditor): (() => void) | undefined {
  const { key, shiftKey, altKey } = event
  if (event.ctrlKey || event.metaKey) return shortcutAction(key.toLowerCase(), shiftKey, editor)
  if (editor.selection.length === 0) return undefined
  if (key === 'Delete' || key === 'Backspace') return editor.remove
  if (key === 'Escape') return () => editor.select([])

  const arrow = ARROWS[key]
  if (!arrow) return undefined
  const step = editor.snaps && !altKey ? GRID : 1
  const by = { x: arrow.x * step, y: arrow.y * step }
  if (!shiftKey) return () => editor.arrange((selected) => moved(selected, by))
  const handle = { x: Math.abs(arrow.x), y: Math.abs(arrow.y) }
  return () => editor.arrange((selected) => selected.map((widget) => resized(widget, handle, by, leastSize(widget))))
}

function shortcutAction(key: string, shiftKey: boolean, editor: LayoutEditor): (() => void) | undefined {
  const actions: Partial<Record<string, () => void>> = {
    a: () => editor.select([...editor.widgets.keys()]),
    c: editor.copy,
    x() {
      editor.copy()
      editor.remove()
    },
    v: editor.paste,
    d: editor.duplicate,
    z: shiftKey ? editor.redo : editor.undo,
    y: editor.redo,
  }
  return actions[key]
}
