import type { ValueSet } from '@bale/model'
import type { ExperimentDetails } from '@bale/protocol/experiments'
import { Fragment, type ReactNode } from 'react'
import { Section } from '../../common/page.tsx'
import { counted } from '../../common/wording.ts'
import { valuesText } from '../editor/draft.ts'
import { CODE_LABELS, type CodeName } from '../field-labels.ts'

export function Definition({ details: { experiment, seed } }: { details: ExperimentDetails }): ReactNode {
  const { constants, subExperiments, repetitions, metrics, timeLimit } = experiment
  const facts = [
    ['Variables', setsText(constants)],
    ...subExperiments.map((sets, index) => [`Sub-experiment ${index + 1}`, setsText(sets)]),
    ['Repetitions', String(repetitions)],
    ['Metrics', metrics.join('\n')],
    ...Object.entries(CODE_LABELS).map(([name, label]) => [label, experiment[name as CodeName]]),
    ['Time limit', timeLimit > 0 ? counted(timeLimit, 'step') : ''],
    ['Seed', String(seed)],
  ].filter(([, text]) => text.trim())
  return (
    <Section title="How it was run" hint="The same version, settings and seed give the same results.">
      <dl className="site-facts small">
        {facts.map(([label, text]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd className="users-text">
              <code>{text}</code>
            </dd>
          </Fragment>
        ))}
      </dl>
    </Section>
  )
}

function setsText(sets: ValueSet[]): string {
  const valuesOf = (set: ValueSet): string =>
    set.type === 'stepped' ? `${set.first} to ${set.last} in steps of ${set.step}` : valuesText(set.values)
  return sets.map((set) => `${set.variable}: ${valuesOf(set)}`).join('\n')
}
