import type { Point } from '@bale/model'
import type { KeyboardEvent } from 'react'
import { GRID, moved } from './diagram-edits.ts'
import type { DiagramEditor } from './use-diagram-editor.ts'
import { figureOf } from './use-gestures.ts'

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** What a key does to the diagram, if anything. */
export function diagramKeyAction(event: KeyboardEvent, editor: DiagramEditor): (() => void) | undefined {
  const { key, shiftKey } = event
  const { figures, selection, pen } = editor
  if (event.ctrlKey || event.metaKey) return shortcutAction(key.toLowerCase(), shiftKey, editor)
  if (key === 'Escape') return () => (pen ? editor.takePen(null) : editor.select([]))

  const focused = figureOf(event.target) ?? (selection.length === 1 ? selection[0] : null)
  if ((key === 'Enter' || key === ' ') && focused !== null) {
    return () => (pen === 'rate' || pen === 'binding' ? editor.pick(focused) : editor.open(focused))
  }
  if (selection.length === 0) return undefined
  if (key === 'Delete' || key === 'Backspace') return editor.remove

  const arrow = ARROWS[key]
  const step = shiftKey ? 10 * GRID : GRID
  return arrow && (() => editor.commit({ figures: moved(figures, selection, [arrow[0] * step, arrow[1] * step]) }))
}

function shortcutAction(key: string, shiftKey: boolean, editor: DiagramEditor): (() => void) | undefined {
  const actions: Partial<Record<string, () => void>> = {
    a: () => editor.select([...editor.figures.keys()]),
    z: shiftKey ? editor.redo : editor.undo,
    y: editor.redo,
  }
  return actions[key]
}
