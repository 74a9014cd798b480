import { foldGutter, foldKeymap, foldService } from '@codemirror/language'
import type { EditorState, Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'

const STARTS_PROCEDURE = /^\s*to(-report)?\s/i
const ENDS_PROCEDURE = /^\s*end\s*(;|$)/i

function procedureFrom({ doc }: EditorState, lineStart: number): { from: number; to: number } | null {
  const first = doc.lineAt(lineStart)
  if (!STARTS_PROCEDURE.test(first.text)) return null
  for (let number = first.number + 1; number <= doc.lines; number++) {
    const line = doc.line(number)
    if (STARTS_PROCEDURE.test(line.text)) break
    if (ENDS_PROCEDURE.test(line.text)) return { from: first.to, to: line.from }
  }
  return null
}

/** Lets each procedure be folded down to its first line. */
export const folding: Extension = [foldService.of(procedureFrom), foldGutter(), keymap.of(foldKeymap)]
