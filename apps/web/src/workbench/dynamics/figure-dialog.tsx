import type { Figure, NamedFigure } from '@bale/model'
import { type ReactNode, useState } from 'react'
import { CheckField, SelectField, TextField } from '../../common/fields.tsx'
import { CodeField } from '../editor/code-field.tsx'
import type { ModelCode } from '../editor/model-code.ts'
import { DiagramDialog } from './diagram-dialog.tsx'
import { type FlowSide, withFlowEnds, withUsesRenamed } from './diagram-edits.ts'
import { whyNotName } from './figure-names.ts'
import { kindOf, nameOf } from './figure-words.ts'
import type { DiagramEditor } from './use-diagram-editor.ts'

interface FigureDialogProps {
  index: number
  editor: DiagramEditor
  code: ModelCode
}

/** The name and expression of a stock, variable or flow. */
export function FigureDialog({ index, editor, code }: FigureDialogProps): ReactNode {
  const { figures } = editor
  // Only an element with a name can be opened.
  const [original] = useState(figures[index] as NamedFigure)
  const [draft, setDraft] = useState(original)
  const [stocks, setStocks] = useState({
    from: stockAt(original, 'from', figures),
    to: stockAt(original, 'to', figures),
  })
  const inputs = figures.flatMap((link) => {
    const source = link.type === 'binding' && link.to === index ? figures[link.from] : null
    return source && 'name' in source && source.name ? source.name : []
  })

  function save(): string | null {
    const current = figures.at(index)
    if (current?.type !== original.type || current.name !== original.name) {
      return 'The diagram has been changed at another console. Copy what you typed, then open the element again.'
    }
    if (stocks.from !== null && stocks.from === stocks.to) return 'A flow cannot lead from a stock to the same stock.'
    const name = draft.name.trim()
    const objection = whyNotName(code, original, name)
    if (objection) return objection

    const flags = draft.type === 'stock' && { allowNegative: draft.allowNegative }
    const edited = figures.with(index, { ...current, ...flags, name, expression: draft.expression })
    const renamed = withUsesRenamed(edited, original.name, name)
    const joined = withFlowEnds(renamed, index, stocks)
    editor.commit({ figures: joined }, joined === renamed ? [index] : [])
    return null
  }

  function endField(label: string, side: FlowSide): ReactNode {
    return (
      <SelectField
        label={label}
        value={stocks[side] ?? ''}
        onChange={({ target }) => setStocks({ ...stocks, [side]: target.value ? Number(target.value) : null })}
      >
        <option value="">Outside (a cloud)</option>
        {figures.map(
          (figure, stock) =>
            figure.type === 'stock' && (
              <option key={stock} value={stock}>
                {nameOf(figure)}
              </option>
            ),
        )}
      </SelectField>
    )
  }

  return (
    <DiagramDialog title={kindOf(draft.type)} onSave={save} onClose={() => editor.open(null)}>
      <TextField
        label="Name"
        value={draft.name}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={({ target }) => setDraft({ ...draft, name: target.value })}
      />
      <CodeField
        label={draft.type === 'stock' ? 'Initial value' : 'Expression'}
        kind="reporter"
        value={draft.expression}
        model={code.model}
        includes={code.includes}
        placeholder={draft.type === 'rate' ? 'How much flows in one tick' : 'A number, or any reporter'}
        onChange={(expression) => setDraft((latest) => ({ ...latest, expression }))}
      />
      {inputs.length > 0 && (
        <div className="linked-inputs" role="group" aria-label="Linked inputs">
          <span className="soft">Append</span>
          {inputs.map((input, place) => (
            <button
              key={place}
              type="button"
              className="button"
              onClick={() => setDraft({ ...draft, expression: `${draft.expression.trimEnd()} ${input}`.trimStart() })}
            >
              {input}
            </button>
          ))}
        </div>
      )}
      {draft.type === 'stock' && (
        <CheckField
          label="Allow negative values"
          checked={draft.allowNegative}
          onChange={({ target }) => setDraft({ ...draft, allowNegative: target.checked })}
        />
      )}
      {draft.type === 'rate' && (
        <div className="flow-ends">
          {endField('From', 'from')}
          {endField('To', 'to')}
        </div>
      )}
    </DiagramDialog>
  )
}

function stockAt(figure: Figure, side: FlowSide, figures: Figure[]): number | null {
  return figure.type === 'rate' && figures.at(figure[side])?.type === 'stock' ? figure[side] : null
}
