import type { Box, Widget } from '@bale/model'
import { useState } from 'react'
import type { ModelStore } from '../store/model-store.ts'
import type { Side } from '../use-desk.ts'
import { rearranged, withCopies } from './widget-edits.ts'
import { canDelete } from './widget-kinds.ts'

/** In the browser's storage, so that widgets can be pasted into another model. */
const CLIPBOARD_KEY = 'bale-copied-widgets'

/** What the pointer, the keys and the toolbar all do to one interface. */
export interface LayoutEditor {
  side: Side
  widgets: readonly Widget[]
  snaps: boolean
  selection: readonly number[]
  select: (indexes: readonly number[]) => void
  toggle: (index: number) => void
  /** One step of undo. */
  commit: (widgets: Widget[]) => void
  arrange: (arrange: (selected: Widget[]) => Box[]) => void
  remove: () => void
  copy: () => void
  paste: () => void
  duplicate: () => void
  undo: () => void
  redo: () => void
}

export function useLayoutEditor(store: ModelStore, side: Side): LayoutEditor {
  const { [side]: widgets, snapToGrid = false } = store.getState().model
  const [chosen, setChosen] = useState<{ side: Side; indexes: readonly number[] }>({ side, indexes: [] })
  const select = (indexes: readonly number[]): void => setChosen({ side, indexes })
  // Undo, or another console, may have taken widgets away.
  const selection = chosen.indexes.filter((index) => chosen.side === side && index < widgets.length)
  const selected = widgets.filter((_, index) => selection.includes(index))
  const commit = (edited: Widget[]): void => void store.edit({ [side]: edited })

  function addCopies(originals: readonly Widget[]): void {
    const edited = withCopies(widgets, originals, side)
    commit(edited)
    select([...edited.keys()].slice(widgets.length))
  }

  function travel(direction: 'undo' | 'redo'): void {
    store[direction](side)
    if (store.getState().model[side].length !== widgets.length) select([])
  }

  return {
    side,
    widgets,
    snaps: snapToGrid,
    selection,
    select,
    toggle: (index) =>
      select(selection.includes(index) ? selection.filter((each) => each !== index) : [...selection, index]),
    commit,
    arrange: (arrange) => commit(rearranged(widgets, selection, side, arrange)),
    remove() {
      commit(widgets.filter((widget, index) => !selection.includes(index) || !canDelete(widget, side)))
      select([])
    },
    copy: () => selected.length > 0 && localStorage.setItem(CLIPBOARD_KEY, JSON.stringify(selected)),
    paste: () => addCopies(JSON.parse(localStorage.getItem(CLIPBOARD_KEY) ?? '[]') as Widget[]),
    duplicate: () => addCopies(selected),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
  }
}
