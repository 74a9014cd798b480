import { lazy, Suspense, type ReactNode } from 'react'
import './code-field.css'
import type { CodeModel, Includes, SnippetRole } from './model-code.ts'

const CodeFieldEditor = lazy(() => import('./code-field-editor.tsx'))

export interface CodeFieldProps extends SnippetRole {
  label: string
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean
  value: string
  onChange: (text: string) => void
  /** The code is checked against this. Keep `model.widgets` and `includes` the same objects between renders. */
  model: CodeModel
  includes?: Includes
  /** How many lines high it starts. In a field of one line, Enter submits the form and Shift+Enter adds a line. */
  rows?: number
  placeholder?: string
  autoFocus?: boolean
}

/** A form field for NetLogo commands or a reporter, with colours, completion and its error beneath it. */
export function CodeField(props: CodeFieldProps): ReactNode {
  const { label, hideLabel, value, rows = 1 } = props
  return (
    <div className="netlogo-field" style={{ '--rows': rows } as Record<string, number>}>
      {!hideLabel && (
        <span className="netlogo-field-label" aria-hidden onClick={({ currentTarget }) => focusNext(currentTarget)}>
          {label}
        </span>
      )}
      <Suspense fallback={<pre className="netlogo-field-box waiting-text">{value}</pre>}>
        <CodeFieldEditor {...props} />
      </Suspense>
    </div>
  )
}

function focusNext({ nextElementSibling: editor }: Element): void {
  if (editor instanceof HTMLElement) editor.focus()
}
