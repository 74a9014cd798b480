import { suggest } from '@bale/lang/editing'
import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { Prec, type Extension } from '@codemirror/state'
import { keymap, type EditorView } from '@codemirror/view'
import { codeContext, symbolsOf } from './code-context.ts'
import { entryFor } from './meaning.ts'
import { SNIPPET_SOURCE } from './model-code.ts'

const WORD = /^[^\s()[\]{},;"]+$/

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  // Most keystrokes need not wait for the model to be indexed.
  if (!explicit && !WORD.test(state.sliceDoc(pos - 1, pos))) return null
  const { source } = state.facet(codeContext)
  const symbols = symbolsOf(state)
  const found = suggest(symbols, source, pos, source === SNIPPET_SOURCE)
  if (!found || !(explicit || /^[\p{L}_#$%]/u.test(state.sliceDoc(found.from, pos)))) return null

  async function info({ label }: Completion): Promise<Node | null> {
    const entry = symbols.definitions.has(label.toLowerCase()) ? undefined : await entryFor(label, symbols)
    return entry
      ? new Text(`${entry.usage.replace(entry.name, () => label)}\n${entry.summary.replaceAll('`', '')}`)
      : null
  }
  const options = found.options.map(({ name, kind, isOwn }): Completion => {
    return { label: name, detail: kind, type: kind, boost: isOwn ? 1 : 0, info }
  })
  // A name that starts with an underscore brings in the hidden primitives.
  return { from: found.from, options, validFor: (text) => WORD.test(text) && text !== '_' }
}

/** No suggestion is chosen until the arrow keys choose one, so Enter after a whole word ends the line. */
export const completion: Extension = [
  autocompletion({
    override: [complete],
    icons: false,
    selectOnOpen: false,
    interactionDelay: 0,
    optionClass: ({ type }) => `suggestion-${type}`,
  }),
  Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
]

export function acceptFirstSuggestion(view: EditorView): boolean {
  return moveCompletionSelection(true)(view) && acceptCompletion(view)
}
