import { insertNewlineAndIndent } from '@codemirror/commands'
import { indentOnInput } from '@codemirror/language'
import { EditorView, keymap, placeholder as placeholderText } from '@codemirror/view'
import { useEffect, useMemo, useRef, type ReactNode } from 'react'
import { codeContext } from './code-context.ts'
import type { CodeFieldProps } from './code-field.tsx'
import { showHelpAtCursor } from './hover-help.tsx'
import { automaticIndentation } from './indenting.ts'
import { SNIPPET_SOURCE, type SnippetRole } from './model-code.ts'
import { netLogoEditing } from './netlogo-editing.ts'
import { TextEditor, type TextEditorHandle } from './text-editor.tsx'
import { CHECKING_DELAY, useErrorMarks } from './use-error-marks.ts'
import { useModelCode } from './use-model-code.ts'
import { useSettled } from './use-settled.ts'

const FIELD = [
  netLogoEditing,
  automaticIndentation,
  indentOnInput(),
  EditorView.lineWrapping,
  keymap.of([{ key: 'F1', run: showHelpAtCursor }]),
]
const SUBMIT_ON_ENTER = keymap.of([{ key: 'Enter', run: submitForm, shift: insertNewlineAndIndent }])

/** The part of a `CodeField` that is fetched when the first one is shown. */
export default function CodeFieldEditor(props: CodeFieldProps): ReactNode {
  const { model, includes, kind, runBy, eachLine, rows = 1, placeholder, autoFocus } = props
  const editor = useRef<TextEditorHandle>(null)
  const code = useModelCode(model, includes)
  const role = useMemo((): SnippetRole => ({ kind, runBy, eachLine }), [kind, runBy, eachLine])
  const text = useSettled(props.value, CHECKING_DELAY)
  const errors = useMemo(() => [code.errorIn(text, role)].filter((error) => error !== null), [code, text, role])
  const message = errors.at(0)?.message
  useErrorMarks(editor, text, errors)

  const extensions = useMemo(
    () => [
      codeContext.of({ code, source: SNIPPET_SOURCE }),
      FIELD,
      rows === 1 ? SUBMIT_ON_ENTER : [],
      placeholder ? placeholderText(placeholder) : [],
      EditorView.contentAttributes.of(message ? { 'aria-invalid': 'true', 'aria-description': message } : {}),
    ],
    [code, rows, placeholder, message],
  )

  useEffect(() => {
    // A dialog takes the focus as it opens, which is after this effect.
    const frame = requestAnimationFrame(() => autoFocus && editor.current?.view.focus())
    return () => cancelAnimationFrame(frame)
  }, [autoFocus])

  return (
    <>
      <TextEditor
        ref={editor}
        className={`netlogo-field-box ${message ? 'faulty' : ''}`}
        label={props.label}
        value={props.value}
        onChange={props.onChange}
        extensions={extensions}
      />
      <p className="netlogo-field-error" aria-live="polite">
        {message}
      </p>
    </>
  )
}

function submitForm({ root }: EditorView): boolean {
  const form = root instanceof ShadowRoot ? root.host.closest('form') : null
  form?.requestSubmit()
  return form !== null
}
