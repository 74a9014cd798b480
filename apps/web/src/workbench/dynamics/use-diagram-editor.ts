import { type Diagram, type Figure, isSame, type Point } from '@bale/model'
import { useState } from 'react'
import type { ModelStore } from '../store/model-store.ts'
import { type End, whyNotEnd, whyNotJoin, withArrow, without, withPlaced } from './diagram-edits.ts'
import { freePlace } from './layout.ts'

/** What the next click or drag adds. */
export type Pen = Exclude<Figure['type'], 'reservoir'>

export interface DiagramEditor extends Diagram {
  selection: number[]
  select: (selection: number[]) => void
  pen: Pen | null
  takePen: (pen: Pen | null) => void
  /** The start of the arrow that is being drawn. */
  anchor: End | null
  /** Why the last arrow was not drawn. */
  refusal: string | null
  /** The figure whose dialog is open. */
  opened: number | null
  open: (index: number | null) => void
  /** One step of the history. */
  commit: (change: Partial<Diagram>, selection?: number[]) => void
  place: (type: 'stock' | 'converter', center: Point) => void
  /** Starts an arrow, or ends the one that is started. */
  pick: (end: End) => void
  join: (from: End, to: End) => void
  /** Adds an element without a pointer, and opens it. */
  addAnywhere: (type: Exclude<Pen, 'binding'>) => void
  remove: () => void
  undo: () => void
  redo: () => void
}

const EMPTY: Diagram = { dt: 1, figures: [] }

export function useDiagramEditor(store: ModelStore, diagram: Diagram = EMPTY): DiagramEditor {
  const { figures } = diagram
  const [chosen, select] = useState<number[]>([])
  const [pen, setPen] = useState<Pen | null>(null)
  const [started, setAnchor] = useState<End | null>(null)
  const [refusal, setRefusal] = useState<string | null>(null)
  const [opened, setOpened] = useState<number | null>(null)
  // Another console may have removed figures.
  const selection = chosen.filter((index) => index < figures.length)
  const anchor = typeof started === 'number' && started >= figures.length ? null : started
  const arrowType = pen === 'binding' ? 'binding' : 'rate'

  function takePen(next: Pen | null): void {
    setPen(next)
    setAnchor(null)
    setRefusal(null)
  }

  function commit(change: Partial<Diagram>, selected = selection): void {
    const systemDynamics = { ...diagram, ...change }
    if (!isSame(systemDynamics, diagram)) void store.edit({ systemDynamics })
    select(selected)
    takePen(null)
  }

  function add(grown: Figure[]): void {
    commit({ figures: grown }, [grown.length - 1])
  }

  function join(from: End, to: End): void {
    const reason = whyNotJoin(figures, arrowType, from, to)
    if (!reason) return add(withArrow(figures, arrowType, from, to))
    setRefusal(reason)
    setAnchor(null)
  }

  function pick(end: End): void {
    if (anchor !== null) return join(anchor, end)
    const reason = whyNotEnd(figures, arrowType, end)
    setRefusal(reason)
    if (!reason) setAnchor(end)
  }

  function addAnywhere(type: Exclude<Pen, 'binding'>): void {
    const [x, y] = freePlace(figures)
    const grown =
      type === 'rate' ? withArrow(figures, type, [x - 75, y], [x + 75, y]) : withPlaced(figures, type, [x, y])
    add(grown)
    setOpened(grown.length - 1)
  }

  function travel(direction: 'undo' | 'redo'): void {
    store[direction]('systemDynamics')
    select([])
    takePen(null)
  }

  return {
    ...diagram,
    selection,
    select,
    pen,
    takePen,
    anchor,
    refusal,
    opened,
    open: (index) => setOpened(index !== null && 'name' in figures[index] ? index : null),
    commit,
    place: (type, center) => add(withPlaced(figures, type, center)),
    pick,
    join,
    addAnywhere,
    remove: () => commit({ figures: without(figures, selection) }, []),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
  }
}
