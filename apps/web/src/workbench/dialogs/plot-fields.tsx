import type { PlotWidget } from '@bale/model'
import type { ReactNode } from 'react'
import { CheckField, SelectField, TextField } from '../../common/fields.tsx'
import { CodeField } from '../editor/code-field.tsx'
import { type FieldsProps, NumberField, OptionalText } from './fields.tsx'
import { PenList } from './pen-list.tsx'

export function PlotFields(props: FieldsProps<PlotWidget>): ReactNode {
  const { widget, change, side, context } = props
  if (side === 'clientWidgets') return <ClientPlotFields {...props} />
  const commands = (label: string, field: 'setupCode' | 'updateCode'): ReactNode => (
    <CodeField
      label={label}
      kind="command"
      rows={2}
      value={widget[field]}
      onChange={(code) => change({ [field]: code })}
      {...context}
    />
  )
  return (
    <>
      <TextField label="Name" required value={widget.name} onChange={({ target }) => change({ name: target.value })} />
      {(['x', 'y'] as const).map((axis) => (
        <Axis key={axis} axis={axis} {...props} />
      ))}
      <div className="widget-checks">
        <CheckField
          label="Auto scale"
          checked={widget.autoScaleX || widget.autoScaleY}
          onChange={({ target }) => change({ autoScaleX: target.checked, autoScaleY: target.checked })}
        />
        <Legend {...props} />
      </div>
      <PenList pens={widget.pens} context={context} onChange={(pens) => change({ pens })} />
      <details open={Boolean(widget.setupCode || widget.updateCode) || undefined}>
        <summary>Commands of the whole plot</summary>
        <div className="widget-fields">
          {commands('Plot setup commands', 'setupCode')}
          {commands('Plot update commands', 'updateCode')}
        </div>
      </details>
    </>
  )
}

function Axis({ axis, widget, change }: FieldsProps<PlotWidget> & { axis: 'x' | 'y' }): ReactNode {
  const name = axis.toUpperCase()
  const [label, min, max] = [`${axis}Label`, `${axis}Min`, `${axis}Max`] as const
  return (
    <div className="widget-fields">
      <OptionalText label={`${name} axis label`} value={widget[label]} onChange={(text) => change({ [label]: text })} />
      <NumberField label={`${name} min`} value={widget[min]} onChange={(value) => change({ [min]: value })} />
      <NumberField label={`${name} max`} value={widget[max]} onChange={(value) => change({ [max]: value })} />
    </div>
  )
}

function Legend({ widget, change }: FieldsProps<PlotWidget>): ReactNode {
  return (
    <CheckField
      label="Show legend"
      checked={widget.showLegend}
      onChange={({ target }) => change({ showLegend: target.checked })}
    />
  )
}

/** A student's plot runs no code: it mirrors the teacher's plot of the same name. */
function ClientPlotFields(props: FieldsProps<PlotWidget>): ReactNode {
  const { widget, change, context } = props
  const plots = context.model.widgets.filter((each) => each.type === 'plot')

  function mirror(name: string): void {
    const plot = plots.find((each) => each.name === name)
    if (!plot) return
    const { x, y, width, height } = widget
    const noCode = { setupCode: '', updateCode: '' }
    change({ ...plot, x, y, width, height, ...noCode, pens: plot.pens.map((pen) => ({ ...pen, ...noCode })) })
  }

  return (
    <>
      <SelectField
        label="Plot to show"
        hint={plots.length === 0 && 'The model has no plot yet. Add one to the teacher’s screen first.'}
        required
        value={widget.name}
        onChange={({ target }) => mirror(target.value)}
      >
        {!plots.some(({ name }) => name === widget.name) && (
          <option value={widget.name}>{widget.name || 'Choose…'}</option>
        )}
        {plots.map(({ name }, index) => (
          <option key={index} value={name}>
            {name}
          </option>
        ))}
      </SelectField>
      <Legend {...props} />
    </>
  )
}
