import type { DraftProblem } from '@bale/protocol'
import { CircleCheck, Info } from 'lucide-react'
import { lazy, Suspense, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react'
import { CheckField } from '../../common/fields.tsx'
import { useTask } from '../../common/use-task.ts'
import { symbolsOf } from '../editor/code-context.ts'
import '../editor/editor-frame.css'
import { extensionNames } from '../editor/extensions.ts'
import { wordAt } from '../editor/hover-help.tsx'
import { MAIN_SOURCE, type ModelCode } from '../editor/model-code.ts'
import { CHECKING_DELAY } from '../editor/use-error-marks.ts'
import { useModelCode } from '../editor/use-model-code.ts'
import { useSettled } from '../editor/use-settled.ts'
import { withInclude } from './add-include.ts'
import './code-editor.css'
import { CodeToolbar } from './code-toolbar.tsx'
import { FileEditor, type CodeActions } from './file-editor.tsx'
import { FileTabs } from './file-tabs.tsx'
import { IncludeDialog } from './include-dialog.tsx'
import { ProblemList } from './problem-list.tsx'
import { problemsOf } from './problems.ts'
import type { ModelWithFiles } from './renaming.ts'
import { useEditors } from './use-editors.ts'
import { useNameTools } from './use-name-tools.tsx'

const HelpPanel = lazy(() => import('./help-panel.tsx'))

interface CodeEditorProps extends ModelWithFiles {
  /** Why the room is not running the model as it was last sent. */
  refusal: DraftProblem | null
  onChange: (change: (latest: ModelWithFiles) => ModelWithFiles) => void
  /** Has the room run the model. */
  onCheck: () => Promise<DraftProblem | null>
}

/** The Code tab: a model's code and included files, with the tools and errors around them. */
export function CodeEditor({ model, includes, refusal, onChange, onCheck }: CodeEditorProps): ReactNode {
  const current = useMemo(() => ({ model, includes }), [model, includes])
  const settled = useSettled(current, CHECKING_DELAY)
  const code = useModelCode(settled.model, settled.includes)
  const problems = useMemo(() => problemsOf(code, refusal), [code, refusal])
  const editors = useEditors()
  const sources = [...new Set([...code.indexes.map(({ source }) => source), editors.source])]

  const checking = useTask()
  const [notice, setNotice] = useState('')
  const [indents, setIndents] = useState(true)
  const [helpQuery, setHelpQuery] = useState<string | null>(null)
  const [isIncluding, setIncluding] = useState(false)
  const [nameActions, nameDialog] = useNameTools({
    current,
    editors,
    onChange: (changed) => edit(() => changed),
    onNotice: setNotice,
  })

  function edit(change: (latest: ModelWithFiles) => ModelWithFiles): void {
    setNotice('')
    onChange(change)
  }

  function include(path: string): void {
    setIncluding(false)
    edit((latest) =>
      withText(
        withText(latest, MAIN_SOURCE, withInclude(latest.model.code, path)),
        path,
        latest.includes.get(path) ?? '',
      ),
    )
    editors.goTo({ source: path, start: 0, end: 0 })
  }

  async function check(): Promise<void> {
    const problem = await onCheck()
    setNotice(problem ? 'The room goes on with the last code that had no errors.' : 'The room is running this code.')
  }

  function help(): void {
    const { state } = editors.view()
    const word = wordAt(state, state.selection.main.from)?.text.toLowerCase() ?? ''
    setHelpQuery(symbolsOf(state).breedWords.get(word)?.stem ?? word)
  }

  function closeHelp(): void {
    setHelpQuery(null)
    editors.view().focus()
  }

  const actions: CodeActions = { ...nameActions, help, check: () => checking.run(check()) }
  const latestActions = useRef(actions)
  useLayoutEffect(() => void (latestActions.current = actions))

  const fileTabs = (
    <FileTabs
      sources={sources}
      selected={editors.source}
      problems={problems}
      onSelect={editors.select}
      onAdd={() => setIncluding(true)}
    />
  )

  return (
    <div className="card editor-frame code-editor">
      <CodeToolbar
        actions={actions}
        isChecking={checking.busy}
        showsHelp={helpQuery !== null}
        onCommand={(command) => {
          editors.view().focus()
          command(editors.view())
        }}
        onToggleHelp={helpQuery === null ? help : closeHelp}
      />
      {sources.length > 1 && fileTabs}
      <div className="editor-panes">
        {sources.map((source) => (
          <div key={source} className="editor-pane" hidden={source !== editors.source}>
            <FileEditor
              ref={(handle) => editors.register(source, handle)}
              source={source}
              text={source === MAIN_SOURCE ? model.code : includes.get(source)}
              code={code}
              problems={problems}
              indents={indents}
              actions={latestActions}
              onChange={(text) => edit((latest) => withText(latest, source, text))}
            />
          </div>
        ))}
        <Suspense>
          {helpQuery !== null && <HelpPanel query={helpQuery} onSearch={setHelpQuery} onClose={closeHelp} />}
        </Suspense>
      </div>
      <div aria-live="polite">{problems.length > 0 && <ProblemList problems={problems} onGo={editors.goTo} />}</div>
      <footer className="editor-status">
        <p role="status">{notice || problems.length > 0 ? notice : <Verdict code={code} />}</p>
        <span className="soft keyboard-hint">Tab indents. Esc, then Tab, leaves.</span>
        <CheckField
          label="Indent automatically"
          checked={indents}
          onChange={({ target }) => setIndents(target.checked)}
        />
        {sources.length === 1 && fileTabs}
      </footer>
      {nameDialog}
      {isIncluding && (
        <IncludeDialog
          included={code.indexes.map(({ source }) => source)}
          onInclude={include}
          onCancel={() => setIncluding(false)}
        />
      )}
    </div>
  )
}

/** What can be said of code in which no error was found. */
function Verdict({ code }: { code: ModelCode }): ReactNode {
  const [unknown] = code.unknownExtensions
  if (unknown === undefined) {
    return (
      <>
        <CircleCheck aria-hidden /> No errors.
      </>
    )
  }
  if (extensionNames.includes(unknown)) return `Fetching the ${unknown} extension…`
  return (
    <>
      <Info aria-hidden /> Only the server can tell what {unknown} is. Press Check to find errors.
    </>
  )
}

function withText({ model, includes }: ModelWithFiles, source: string, text: string): ModelWithFiles {
  if (source === MAIN_SOURCE) return { model: { ...model, code: text }, includes }
  return { model, includes: new Map(includes).set(source, text) }
}
