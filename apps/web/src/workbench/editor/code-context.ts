import { indexSnippet, type Symbols } from '@bale/lang/editing'
import { Facet, type EditorState } from '@codemirror/state'
import { SNIPPET_SOURCE, type ModelCode } from './model-code.ts'

/** The model that an editor's text belongs to, as it was last read, and which of its sources the text is. */
export interface CodeContext {
  code: ModelCode
  source: string
}

export const codeContext = Facet.define<CodeContext, CodeContext>({ combine: (contexts) => contexts[0] })

/** The model's names, with the editor's text as it is now. */
export function symbolsOf(state: EditorState): Symbols {
  const { code, source } = state.facet(codeContext)
  const text = state.doc.toString()
  return source === SNIPPET_SOURCE ? code.symbols.with(indexSnippet(text, source)) : code.withText(source, text).symbols
}
