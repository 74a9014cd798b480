import type { CommonsModel } from '@bale/protocol/api'
import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, type Choice, Choices, TextField } from '../../common/fields.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { Section } from '../../common/page.tsx'
import { CodeField } from '../../workbench/editor/code-field.tsx'
import { CODE_LABELS, type CodeName } from '../field-labels.ts'
import type { Draft } from './draft.ts'
import './editor.css'
import { QueueBar } from './queue-bar.tsx'
import type { Subject } from './subject.ts'
import { useKeptDraft } from './use-kept-draft.ts'
import { SubExperiments, VariableList } from './variable-list.tsx'

const MEASURES: Choice<Draft['measure']>[] = [
  { value: 'step', label: 'At every step' },
  { value: 'end', label: 'At the end of each run' },
  { value: 'condition', label: 'When a condition holds' },
]

interface EditorProps {
  model: CommonsModel
  subject: Subject
  /** Tells this draft from others that the browser keeps. */
  draftName: string
  first: Draft
}

/** Not a form, so that Enter in a field does not queue a million runs. */
export function Editor({ model, subject, draftName, first }: EditorProps): ReactNode {
  const { draft, edit, forget } = useKeptDraft(draftName, first)
  const { variables } = subject

  const codeField = (name: CodeName, kind: 'command' | 'reporter', placeholder?: string): ReactNode => (
    <CodeField
      {...subject.code}
      label={CODE_LABELS[name]}
      kind={kind}
      rows={kind === 'command' ? 2 : 1}
      placeholder={placeholder}
      value={draft[name]}
      onChange={(text) => edit({ [name]: text })}
    />
  )
  const textField = (name: 'name' | 'repetitions' | 'timeLimit' | 'seed', label: string, hint?: string): ReactNode => (
    <TextField
      label={label}
      hint={hint}
      value={draft[name]}
      onChange={({ target }) => edit({ [name]: target.value })}
    />
  )

  return (
    <div className="stack experiment-editor">
      <div className="card site-section field-columns">
        {textField('name', 'Name')}
        {textField('repetitions', 'Repetitions', 'Runs for each combination of values.')}
      </div>
      <Section title="What to vary" hint="Every combination is run. Whatever you leave out keeps its saved value.">
        <VariableList offered={variables} drafts={draft.constants} onChange={(constants) => edit({ constants })} />
        <SubExperiments
          offered={variables}
          drafts={draft.subExperiments}
          onChange={(subExperiments) => edit({ subExperiments })}
        />
      </Section>
      <Section title="What to measure">
        <Metrics subject={subject} metrics={draft.metrics} onChange={(metrics) => edit({ metrics })} />
        <Choices legend="Measure" choices={MEASURES} value={draft.measure} onChange={(measure) => edit({ measure })} />
        {draft.measure === 'condition' && codeField('runMetricsCondition', 'reporter', 'such as: ticks mod 10 = 0')}
      </Section>
      <Section title="How to run" hint="A run ends at the time limit, at the stop condition, or when go stops.">
        <div className="field-columns">
          {codeField('setup', 'command')}
          {codeField('go', 'command')}
        </div>
        <div className="field-columns">
          {codeField('exitCondition', 'reporter', 'such as: not any? turtles')}
          {textField('timeLimit', 'Time limit', 'In steps. Leave it empty for none.')}
        </div>
      </Section>
      <details className="card site-section" open={hasRareSettings(first)}>
        <summary>More settings</summary>
        <div className="stack">
          {codeField('preExperiment', 'command')}
          {codeField('postRun', 'command')}
          {codeField('postExperiment', 'command')}
          {textField('seed', 'Seed', 'The same seed gives the same results. Leave it empty for a random one.')}
          <CheckField
            label="Run a combination’s repetitions together"
            hint="Otherwise every combination gets one run before any gets a second."
            checked={draft.sequentialRunOrder}
            onChange={({ target }) => edit({ sequentialRunOrder: target.checked })}
          />
          <CheckField
            label="Update the plots"
            hint="Slower. It is needed only if the model relies on its plots’ code."
            checked={draft.updatePlots}
            onChange={({ target }) => edit({ updatePlots: target.checked })}
          />
        </div>
      </details>
      <QueueBar model={model} subject={subject} draft={draft} onKept={forget} />
    </div>
  )
}

function hasRareSettings({ preExperiment, postRun, postExperiment, seed, ...rest }: Draft): boolean {
  return [preExperiment, postRun, postExperiment, seed, rest.updatePlots, !rest.sequentialRunOrder].some(Boolean)
}

interface MetricsProps {
  subject: Subject
  metrics: string[]
  onChange: (metrics: string[]) => void
}

function Metrics({ subject, metrics, onChange }: MetricsProps): ReactNode {
  return (
    <>
      {metrics.map((metric, index) => (
        <div key={index} className="metric-row">
          <CodeField
            {...subject.code}
            label={`Metric ${index + 1}`}
            hideLabel
            kind="reporter"
            placeholder="A reporter, such as: count turtles"
            value={metric}
            onChange={(text) => onChange(metrics.with(index, text))}
          />
          <IconButton label={`Remove metric ${index + 1}`} onClick={() => onChange(metrics.toSpliced(index, 1))}>
            <X aria-hidden />
          </IconButton>
        </div>
      ))}
      <div className="row">
        <button className="button" onClick={() => onChange([...metrics, ''])}>
          <Plus aria-hidden /> Add a metric
        </button>
      </div>
    </>
  )
}
