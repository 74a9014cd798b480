import { useState } from 'react'
import { History } from '../store/history.ts'

export interface Undoable<Value> {
  value: Value
  set: (value: Value) => void
  undo: () => void
  redo: () => void
  canUndo: boolean
  canRedo: boolean
}

export function useUndoable<Value>(initial: Value): Undoable<Value> {
  const [history] = useState(() => new History<Value>())
  const [value, setValue] = useState(initial)
  return {
    value,
    set(next) {
      history.record(value)
      setValue(next)
    },
    undo: () => setValue(history.undo(value)),
    redo: () => setValue(history.redo(value)),
    canUndo: history.canUndo,
    canRedo: history.canRedo,
  }
}
