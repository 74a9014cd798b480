import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { Annotation, Compartment, EditorState, Transaction, type Extension } from '@codemirror/state'
import { drawSelection, EditorView, keymap } from '@codemirror/view'
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactNode,
  type Ref,
} from 'react'
import { flushSync } from 'react-dom'
import entryStyles from '../../dictionary/entry.css?inline'
import codeColors from './code-colors.css?inline'
import { changesBetween } from './outside-changes.ts'
import panelStyles from './search-panel.css?inline'
import editorStyles from './text-editor.css?inline'

export interface TextEditorHandle {
  readonly view: EditorView
}

interface TextEditorProps {
  label: string
  className?: string
  value: string
  onChange: (text: string) => void
  /** Applied again whenever it is another object, so keep it in a constant or a memo. */
  extensions: Extension
  ref?: Ref<TextEditorHandle>
}

const sheet = new CSSStyleSheet()
sheet.replaceSync([codeColors, entryStyles, editorStyles, panelStyles].join('\n'))

const givenExtensions = new Compartment()
const fromProps = Annotation.define<true>()

/** CodeMirror, in a shadow root: there its styles need no `<style>`, which the content security policy forbids. */
export function TextEditor({ label, className, value, onChange, extensions, ref }: TextEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)
  /** Texts that were reported and have not come back as `value` yet. A late one must not undo newer typing. */
  const reported = useRef<string[]>([])

  const report = useEffectEvent((text: string) => {
    reported.current.push(text)
    // React cannot see a keystroke in a shadow root and would render late, so a quick Enter would submit old text.
    flushSync(() => onChange(text))
  })
  const initialState = useEffectEvent(() =>
    EditorState.create({
      doc: value,
      extensions: [
        givenExtensions.of(configured(label, extensions)),
        history(),
        drawSelection(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromProps))) report(state.doc.toString())
        }),
      ],
    }),
  )

  useLayoutEffect(() => {
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' })
    root.adoptedStyleSheets = [sheet]
    const made = new EditorView({ state: initialState(), root, parent: root })
    view.current = made
    // A dialog gives the focus back to the active element, which to the page is this host.
    host.current!.focus = () => made.focus()
    return () => made.destroy()
  }, [])

  useLayoutEffect(() => {
    const echo = reported.current.indexOf(value)
    reported.current = echo < 0 ? [] : reported.current.slice(echo + 1)
    const text = view.current!.state.doc.toString()
    if (echo >= 0 || text === value) return
    const annotations = [fromProps.of(true), Transaction.addToHistory.of(false)]
    view.current!.dispatch({ changes: changesBetween(text, value), annotations })
  }, [value])

  useEffect(() => {
    view.current!.dispatch({ effects: givenExtensions.reconfigure(configured(label, extensions)) })
  }, [label, extensions])

  useImperativeHandle(ref, () => ({
    get view(): EditorView {
      return view.current!
    },
  }))

  return <div ref={host} className={className} data-text-editor />
}

function configured(label: string, extensions: Extension): Extension {
  return [EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }), extensions]
}
