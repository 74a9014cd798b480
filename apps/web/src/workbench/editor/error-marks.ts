import { linter, type Diagnostic } from '@codemirror/lint'
import type { Extension } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import { codeContext, readingOf } from './code-context.ts'

/** Long enough that a word is not called wrong while it is being typed. */
export const CHECKING_DELAY = 400

function findErrors({ state }: EditorView): Diagnostic[] {
  return readingOf(state)
    .errors()
    .map(({ range, message }) => ({ from: range.start, to: range.end, severity: 'error', message }))
}

export const errorMarks: Extension = linter(findErrors, {
  delay: CHECKING_DELAY,
  needsRefresh: ({ state, startState }) => state.facet(codeContext) !== startState.facet(codeContext),
})
