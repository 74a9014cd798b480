import { Lexer } from '@bale/lang'
import { colorRuns } from '@bale/lang/editing'
import { StreamLanguage } from '@codemirror/language'
import { RangeSetBuilder, type Extension } from '@codemirror/state'
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view'
import { codeContext } from './code-context.ts'

/** Tells CodeMirror where strings and comments are, so that brackets in them match no others. */
const tokens = StreamLanguage.define({
  name: 'netlogo',
  token(stream) {
    if (stream.eatSpace()) return null
    const token = new Lexer(stream.string, '', stream.pos).nextOrComment()
    stream.pos = token.end
    if (token.type === 'comment') return 'comment'
    return token.text.startsWith('"') ? 'string' : null
  },
  languageData: {
    commentTokens: { line: ';' },
    wordChars: ".?=*!<>:#+/%$^'&-",
    // One letter past `end` is some other word, whose line must go back.
    indentOnInput: /^\s*(([\])] *)*[\])]|end.?|to(-report)? )$/i,
  },
})

/** Colours only what is in sight, and by the names last known, so that no keystroke waits for the whole model. */
const colors = ViewPlugin.define(
  (view) => ({
    decorations: colorsInSight(view),
    update({ view, docChanged, viewportChanged, state, startState }: ViewUpdate): void {
      const hasNewNames = state.facet(codeContext) !== startState.facet(codeContext)
      if (docChanged || viewportChanged || hasNewNames) this.decorations = colorsInSight(view)
    },
  }),
  { decorations: (plugin) => plugin.decorations },
)

function colorsInSight({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>()
  const { symbols } = state.facet(codeContext).code
  for (const { start, end, coloring } of colorRuns(state.sliceDoc(viewport.from, viewport.to), symbols)) {
    marks.add(viewport.from + start, viewport.from + end, Decoration.mark({ class: `code-${coloring}` }))
  }
  return marks.finish()
}

export const netLogoLanguage: Extension = [tokens, colors]
