import { setDiagnostics } from '@codemirror/lint'
import { useEffect, type RefObject } from 'react'
import type { TextEditorHandle } from './text-editor.tsx'

/** Long enough that a word is not called wrong while it is being typed. */
export const CHECKING_DELAY = 500

export interface ErrorMark {
  message: string
  range: { start: number; end: number }
}

/** Underlines the errors that were found in `text`, unless the editor's text has moved on since. */
export function useErrorMarks(editor: RefObject<TextEditorHandle | null>, text: string, errors: ErrorMark[]): void {
  useEffect(() => {
    const view = editor.current?.view
    if (view?.state.doc.toString() !== text) return
    const within = (offset: number): number => Math.min(offset, text.length)
    const marks = errors.map(({ range, message }) => {
      return { from: within(range.start), to: within(range.end), severity: 'error' as const, message }
    })
    view.dispatch(setDiagnostics(view.state, marks))
  }, [editor, text, errors])
}
