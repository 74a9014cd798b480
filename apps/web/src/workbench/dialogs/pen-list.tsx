import type { PlotPen, PlotWidget } from '@bale/model'
import { Plus, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { CheckField, SelectField } from '../../common/fields.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { ArgbField } from '../colors/color-field.tsx'
import { argbOfColor } from '../colors/color-names.ts'
import { CodeField } from '../editor/code-field.tsx'
import { unusedName } from '../interface/widget-edits.ts'
import { newPen } from '../interface/widget-kinds.ts'
import { type FieldsProps, NumberField } from './fields.tsx'

const MODES = ['Line', 'Bar', 'Point']
/** NetLogo's black, red, blue, green, orange, violet, brown and magenta. */
const PEN_COLORS = [0, 15, 105, 55, 25, 115, 35, 125].map(argbOfColor)

interface PenListProps extends Pick<FieldsProps<PlotWidget>, 'context'> {
  pens: PlotPen[]
  onChange: (pens: PlotPen[]) => void
}

export function PenList({ pens, context, onChange }: PenListProps): ReactNode {
  // Pens have nothing that lasts through an edit, and their rows must not swap fields when one is deleted.
  const [keys, setKeys] = useState([...pens.keys()])

  function add(): void {
    const name = unusedName(
      `pen-${pens.length + 1}`,
      pens.map((pen) => pen.name),
      '-',
    )
    onChange([
      ...pens,
      newPen(
        name,
        PEN_COLORS.find((color) => !pens.some((pen) => pen.color === color)),
      ),
    ])
    setKeys([...keys, Math.max(-1, ...keys) + 1])
  }

  function remove(index: number): void {
    onChange(pens.toSpliced(index, 1))
    setKeys(keys.toSpliced(index, 1))
  }

  return (
    <fieldset className="pens">
      <legend>Pens</legend>
      {pens.map((pen, index) => (
        <PenRow
          key={keys[index]}
          title={`Pen ${index + 1}`}
          pen={pen}
          context={context}
          change={(changes) => onChange(pens.with(index, { ...pen, ...changes }))}
          onRemove={() => remove(index)}
        />
      ))}
      <button type="button" className="button" onClick={add}>
        <Plus aria-hidden /> Add pen
      </button>
    </fieldset>
  )
}

interface PenRowProps extends Pick<PenListProps, 'context'> {
  title: string
  pen: PlotPen
  change: (changes: Partial<PlotPen>) => void
  onRemove: () => void
}

function PenRow({ title, pen, context, change, onRemove }: PenRowProps): ReactNode {
  return (
    <div className="pen" role="group" aria-label={title}>
      <ArgbField label="Pen color" compact value={pen.color} onChange={(color) => change({ color })} />
      <input
        className="field"
        aria-label="Pen name"
        required
        value={pen.name}
        onChange={({ target }) => change({ name: target.value })}
      />
      <CodeField
        label="Pen update commands"
        hideLabel
        placeholder="Update commands"
        kind="command"
        value={pen.updateCode}
        onChange={(updateCode) => change({ updateCode })}
        {...context}
      />
      <IconButton label="Delete the pen" onClick={onRemove}>
        <Trash2 aria-hidden />
      </IconButton>
      <details>
        <summary>
          {MODES[pen.mode]}, interval {pen.interval}
          {pen.setupCode && ', with setup commands'}
        </summary>
        <div className="widget-fields">
          <SelectField label="Mode" value={pen.mode} onChange={({ target }) => change({ mode: Number(target.value) })}>
            {MODES.map((mode, index) => (
              <option key={mode} value={index}>
                {mode}
              </option>
            ))}
          </SelectField>
          <NumberField label="Interval" value={pen.interval} onChange={(interval) => change({ interval })} />
        </div>
        <CodeField
          label="Pen setup commands"
          kind="command"
          value={pen.setupCode}
          onChange={(setupCode) => change({ setupCode })}
          {...context}
        />
        <CheckField
          label="Show in legend"
          checked={pen.inLegend}
          onChange={({ target }) => change({ inLegend: target.checked })}
        />
      </details>
    </div>
  )
}
