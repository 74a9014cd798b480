import type { CompileError } from '@bale/lang'
import { indexSnippet, type Symbols } from '@bale/lang/editing'
import { Facet, type EditorState, type Text } from '@codemirror/state'
import { SNIPPET_SOURCE, type ModelCode, type SnippetRole } from './model-code.ts'

/** What an editor's text is: one of a model's files, or a snippet that runs in the model. */
export type CodeContext = { code: ModelCode } & ({ source: string } | { role: SnippetRole })

export const codeContext = Facet.define<CodeContext, CodeContext>({ combine: (contexts) => contexts[0] })

/** An editor's text as it is now, read as part of its model. */
export interface Reading {
  source: string
  isSnippet: boolean
  symbols(): Symbols
  /** Those in this text. */
  errors(): CompileError[]
}

const readings = new WeakMap<Text, { context: CodeContext; reading: Reading }>()

export function readingOf(state: EditorState): Reading {
  const context = state.facet(codeContext)
  const known = readings.get(state.doc)
  if (known?.context === context) return known.reading
  const reading = read(state.doc.toString(), context)
  readings.set(state.doc, { context, reading })
  return reading
}

function read(text: string, context: CodeContext): Reading {
  if ('role' in context) {
    const { code, role } = context
    return {
      source: SNIPPET_SOURCE,
      isSnippet: true,
      symbols: () => code.symbols.with(indexSnippet(text, SNIPPET_SOURCE)),
      errors: () => [code.errorIn(text, role)].filter((error) => error !== null),
    }
  }
  const { source } = context
  const code = context.code.withText(source, text)
  return {
    source,
    isSnippet: false,
    symbols: () => code.symbols,
    errors: () => code.errors.filter((error) => error.range.source === source),
  }
}
