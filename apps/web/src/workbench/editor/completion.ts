import { suggest } from '@bale/lang/editing'
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { Prec, type Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'
import { readingOf } from './code-context.ts'

const WORD = /^[^\s()[\]{},;"]*$/

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const reading = readingOf(state)
  const found = suggest(reading.symbols(), reading.source, pos, reading.isSnippet)
  if (!found || !(explicit || /^[\p{L}_#$%]/u.test(state.sliceDoc(found.from, pos)))) return null
  const options = found.options.map(({ name, kind, isOwn }): Completion => ({
    label: name,
    detail: kind,
    type: kind,
    boost: isOwn ? 1 : 0,
  }))
  return { from: found.from, options, validFor: WORD }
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
