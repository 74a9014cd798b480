import { writeLiteral } from '@bale/model'
import type { ModelVariable } from '@bale/protocol/experiments'
import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { SelectField, TextField } from '../../common/fields.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { LinkMenu } from '../../common/link-menu.tsx'
import { sweepOf, valuesText, type VariableDraft } from './draft.ts'

interface ListProps<Item> {
  offered: ModelVariable[]
  drafts: Item[]
  onChange: (drafts: Item[]) => void
}

export function VariableList({ offered, drafts, onChange }: ListProps<VariableDraft>): ReactNode {
  const offerFor = ({ variable }: VariableDraft): ModelVariable | undefined =>
    offered.find(({ name }) => name.toLowerCase() === variable.toLowerCase())
  const taken = new Set(drafts.map(offerFor))
  const addLabel = (
    <>
      <Plus aria-hidden /> Add a variable
    </>
  )
  return (
    <>
      {drafts.map((draft, index) => (
        <VariableRow
          key={index}
          draft={draft}
          offer={offerFor(draft)}
          onChange={(change) => onChange(drafts.with(index, { ...draft, ...change }))}
          onRemove={() => onChange(drafts.toSpliced(index, 1))}
        />
      ))}
      <div className="row variable-offers">
        <LinkMenu label={addLabel}>
          {offered
            .filter((offer) => !taken.has(offer))
            .map((offer) => (
              <button
                key={offer.name}
                className="button"
                data-closes-menu
                onClick={() => onChange([...drafts, sweepOf(offer)])}
              >
                {offer.name} <small>{describe(offer)}</small>
              </button>
            ))}
        </LinkMenu>
      </div>
    </>
  )
}

export function SubExperiments({ offered, drafts, onChange }: ListProps<VariableDraft[]>): ReactNode {
  return (
    <>
      {drafts.map((sets, index) => (
        <div key={index} className="stack sub-experiment" role="group" aria-label={`Sub-experiment ${index + 1}`}>
          <div className="row spread">
            <strong>Sub-experiment {index + 1}</strong>
            <IconButton
              label={`Remove sub-experiment ${index + 1}`}
              onClick={() => onChange(drafts.toSpliced(index, 1))}
            >
              <X aria-hidden />
            </IconButton>
          </div>
          <VariableList offered={offered} drafts={sets} onChange={(changed) => onChange(drafts.with(index, changed))} />
        </div>
      ))}
      <p className="soft small">
        <button className="link-button" onClick={() => onChange([...drafts, []])}>
          Add a sub-experiment
        </button>{' '}
        to run only some combinations. Each is run in turn, with its own values in place of those at the top.
      </p>
    </>
  )
}

interface RowProps {
  draft: VariableDraft
  offer: ModelVariable | undefined
  onChange: (change: Partial<VariableDraft>) => void
  onRemove: () => void
}

function VariableRow({ draft, offer, onChange, onRemove }: RowProps): ReactNode {
  const field = (name: 'values' | 'first' | 'step' | 'last', label: string): ReactNode => (
    <TextField
      label={label}
      autoCapitalize="off"
      spellCheck={false}
      value={draft[name]}
      onChange={({ target }) => onChange({ [name]: target.value })}
    />
  )
  return (
    <div className="variable-row" role="group" aria-label={draft.variable}>
      <p>
        <strong>{draft.variable}</strong>{' '}
        <span className="soft small">{offer ? describe(offer) : 'Not among the model’s variables'}</span>
      </p>
      <IconButton label={`Remove ${draft.variable}`} onClick={onRemove}>
        <X aria-hidden />
      </IconButton>
      <div className="variable-values">
        <SelectField
          label="Takes"
          value={draft.type}
          onChange={({ target }) => onChange({ type: target.value as VariableDraft['type'] })}
        >
          <option value="enumerated">A list</option>
          <option value="stepped">A range</option>
        </SelectField>
        {draft.type === 'enumerated' ? (
          field('values', 'Values, with spaces between')
        ) : (
          <>
            {field('first', 'From')}
            {field('last', 'To')}
            {field('step', 'Step')}
          </>
        )}
      </div>
    </div>
  )
}

function describe({ kind, value, range, choices }: ModelVariable): string {
  const saved = `saved as ${writeLiteral(value)}`
  if (range) return `Slider from ${range.min} to ${range.max}, ${saved}`
  if (choices) return `Chooser of ${valuesText(choices)}`
  if (kind === 'global') return 'Has no widget, so clear-all sets it to 0'
  if (kind === 'special') return 'Set before setup'
  return `${kind[0].toUpperCase()}${kind.slice(1)}, ${saved}`
}
