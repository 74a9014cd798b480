import type { SourceRange } from '@bale/lang'
import { EditorView } from '@codemirror/view'
import { useEffect, useState } from 'react'
import { MAIN_SOURCE } from '../editor/model-code.ts'
import type { TextEditorHandle } from '../editor/text-editor.tsx'

export interface Editors {
  /** The source whose editor is showing. */
  source: string
  view: () => EditorView
  select: (source: string) => void
  /** Shows a range's file, selects the range, and puts the focus there. */
  goTo: (range: SourceRange) => void
  register: (source: string, handle: TextEditorHandle | null) => void
}

/** The editors of a model's files, of which one shows at a time. */
export function useEditors(): Editors {
  const [handles] = useState(new Map<string, TextEditorHandle>())
  const [source, select] = useState(MAIN_SOURCE)
  const [target, setTarget] = useState<SourceRange | null>(null)

  useEffect(() => {
    const view = target && handles.get(target.source)?.view
    if (!view) return
    const [anchor, head] = [target.start, target.end].map((offset) => Math.min(offset, view.state.doc.length))
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) })
    view.focus()
  }, [target, handles])

  return {
    source,
    select,
    view: () => handles.get(source)!.view,
    goTo(range) {
      select(range.source)
      setTarget({ ...range })
    },
    register(key, handle) {
      if (handle) handles.set(key, handle)
      else handles.delete(key)
    },
  }
}
