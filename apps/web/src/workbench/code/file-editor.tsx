import { indentOnInput } from '@codemirror/language'
import { highlightSelectionMatches } from '@codemirror/search'
import { Prec, type Extension } from '@codemirror/state'
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view'
import { useImperativeHandle, useMemo, useRef, type ReactNode, type Ref, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import { codeContext } from '../editor/code-context.ts'
import { acceptFirstSuggestion } from '../editor/completion.ts'
import { finding } from '../editor/finding.ts'
import { automaticIndentation, reindentSelection } from '../editor/indenting.ts'
import { MAIN_SOURCE, type ModelCode } from '../editor/model-code.ts'
import { netLogoEditing } from '../editor/netlogo-editing.ts'
import { TextEditor, type TextEditorHandle } from '../editor/text-editor.tsx'
import { useErrorMarks } from '../editor/use-error-marks.ts'
import { folding } from './folding.ts'
import type { Problem } from './problems.ts'
import { SHORTCUTS, type CodeAction } from './shortcuts.ts'

/** `undoRename` reports whether there was a rename to undo. */
export type CodeActions = Record<CodeAction, () => void> & { undoRename: () => boolean }

interface FileEditorProps {
  source: string
  /** Undefined for an included file that does not exist. */
  text: string | undefined
  /** The model as it was last checked, and what was found in it. */
  code: ModelCode
  problems: Problem[]
  indents: boolean
  actions: RefObject<CodeActions>
  onChange: (text: string) => void
  ref?: Ref<TextEditorHandle>
}

const WHOLE_FILE: Extension = [
  netLogoEditing,
  lineNumbers(),
  folding,
  finding,
  highlightActiveLine(),
  highlightSelectionMatches({ minSelectionLength: 2 }),
  highlightSpecialChars(),
  keymap.of([{ key: 'Tab', run: (view) => acceptFirstSuggestion(view) || reindentSelection(view) }]),
]
const INDENTING: Extension = [automaticIndentation, indentOnInput()]

const MAIN_PLACEHOLDER = placeholder('Write the model’s procedures here. Most models start with: to setup')
const MISSING_PLACEHOLDER = placeholder('There is no such file yet. Type here to make it, or add it on the Files tab.')

/** The editor of the Code tab or of one included file. */
export function FileEditor({
  source,
  text,
  code,
  problems,
  indents,
  actions,
  onChange,
  ref,
}: FileEditorProps): ReactNode {
  const editor = useRef<TextEditorHandle>(null)
  useImperativeHandle(ref, () => editor.current!)

  const marks = useMemo(
    () => problems.flatMap(({ message, range }) => (range?.source === source ? [{ message, range }] : [])),
    [problems, source],
  )
  useErrorMarks(editor, code.textOf(source) ?? '', marks)

  const keys = useMemo(() => bindings(actions), [actions])
  const hint = source === MAIN_SOURCE ? MAIN_PLACEHOLDER : text === undefined && MISSING_PLACEHOLDER
  const extensions = useMemo(
    () => [codeContext.of({ code, source }), keys, WHOLE_FILE, indents ? INDENTING : [], hint || []],
    [code, source, keys, indents, hint],
  )

  const label = source === MAIN_SOURCE ? 'Code' : `Code of ${source}`
  return <TextEditor ref={editor} label={label} value={text ?? ''} onChange={onChange} extensions={extensions} />
}

function bindings(actions: RefObject<CodeActions>): Extension {
  function run(action: CodeAction): boolean {
    // A dialog must be open before the next key arrives, or that key would go into the code.
    flushSync(actions.current[action])
    return true
  }
  const shortcuts = (Object.keys(SHORTCUTS) as CodeAction[]).flatMap((action) =>
    SHORTCUTS[action].map((key) => ({ key, run: () => run(action) })),
  )
  return [
    Prec.high(keymap.of([...shortcuts, { key: 'Mod-z', run: () => actions.current.undoRename() }])),
    EditorView.domEventHandlers({ click: ({ ctrlKey, metaKey }) => (ctrlKey || metaKey) && run('definition') }),
  ]
}
