import { indentLines } from '@bale/lang/editing'
import { indentService, type IndentContext } from '@codemirror/language'
import type { ChangeSpec, Extension } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'

/** The context may pretend that a line break has been typed at `position`. */
function columnAt(context: IndentContext, position: number): number {
  const line = context.lineAt(position)
  const above = context.state.sliceDoc(0, line.from).split('\n')
  if (line.from !== context.simulatedBreak) above.pop()
  return indentLines([...above, line.text], above.length)[0]
}

/** Indents each new line, and a line whose first word or bracket has just been typed. */
export const automaticIndentation: Extension = indentService.of(columnAt)

/** Indents the selected lines. Blank ones are left blank, unless the cursor is there. */
export function reindentSelection(view: EditorView): boolean {
  const { state } = view
  const { from, to, empty } = state.selection.main
  const first = state.doc.lineAt(from).number
  const last = state.doc.lineAt(empty ? to : to - 1)
  const columns = indentLines(state.sliceDoc(0, last.to).split('\n'), first - 1)
  const edits = columns.flatMap((column, index): ChangeSpec[] => {
    const line = state.doc.line(first + index)
    const spaces = line.text.slice(0, line.length - line.text.trimStart().length)
    const insert = ' '.repeat(column)
    if (spaces === insert || (spaces === line.text && !empty)) return []
    return [{ from: line.from, to: line.from + spaces.length, insert }]
  })
  const changes = state.changes(edits)
  const textStart = changes.mapPos(last.from, -1) + columns[0]
  const selection = empty ? { anchor: Math.max(changes.mapPos(from, 1), textStart) } : state.selection.map(changes)
  view.dispatch({ changes, selection, userEvent: 'indent' })
  return true
}
