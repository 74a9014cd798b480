import { tokenize, type Token } from '@bale/lang'
import type { EditorState, Extension } from '@codemirror/state'
import { activateHover, hoverTooltip, type EditorView, type Tooltip, type TooltipView } from '@codemirror/view'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { EntryView } from '../../dictionary/entry-view.tsx'
import { codeContext, symbolsOf } from './code-context.ts'
import { describeOwn, entryFor } from './meaning.ts'

/** The name or named constant at a position, placed in the whole text. */
export function wordAt(state: EditorState, position: number): Token | undefined {
  const line = state.doc.lineAt(position)
  return tokenize(line.text, state.facet(codeContext).source)
    .filter((token) => token.type === 'name' || (token.type === 'literal' && /^\p{L}/u.test(token.text)))
    .map((token) => ({ ...token, start: token.start + line.from, end: token.end + line.from }))
    .find(({ start, end }) => start <= position && position <= end)
}

async function helpAt({ state }: EditorView, position: number): Promise<Tooltip | null> {
  const word = wordAt(state, position)
  if (!word) return null
  const symbols = symbolsOf(state)
  const own = word.type === 'name' ? describeOwn(word, symbols) : undefined
  const entry = own ? undefined : await entryFor(word.text.toLowerCase(), symbols)
  const content = entry ? <EntryView entry={entry} brief /> : own && <OwnName {...own} />
  return content ? { pos: word.start, end: word.end, create: () => rendered(content) } : null
}

function OwnName({ usage, text }: { usage: string; text: string }): ReactNode {
  return (
    <div className="entry">
      <code className="entry-usage">{usage}</code>
      <p>{text}</p>
    </div>
  )
}

function rendered(content: ReactNode): TooltipView {
  const dom = document.createElement('div')
  const root = createRoot(dom)
  // CodeMirror measures the tooltip at once, and may drop it while React is rendering the page.
  flushSync(() => root.render(content))
  return { dom, destroy: () => void setTimeout(() => root.unmount()) }
}

export const hoverHelp: Extension = hoverTooltip(helpAt, { hideOnChange: true, hoverTime: 450 })

export function showHelpAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1)
  return true
}
