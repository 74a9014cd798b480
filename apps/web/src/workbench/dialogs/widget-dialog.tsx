import { matchWidgets, type Model, type Widget } from '@bale/model'
import { type ComponentType, type ReactNode, useState } from 'react'
import '../../common/layout.css'
import { Modal } from '../../common/modal.tsx'
import type { Includes } from '../editor/model-code.ts'
import { withVariable } from '../interface/widget-edits.ts'
import { KIND_NAMES, type WidgetType } from '../interface/widget-kinds.ts'
import type { Side } from '../use-desk.ts'
import type { FieldsProps } from './fields.tsx'
import { ButtonFields, MonitorFields, NoteFields, OutputFields } from './plain-fields.tsx'
import { PlotFields } from './plot-fields.tsx'
import { ChooserFields, InputFields, SliderFields, SwitchFields } from './variable-fields.tsx'
import { ViewFields } from './view-fields.tsx'
import './widget-dialog.css'
import { problemIn } from './widget-problems.ts'

const FIELDS: { [Type in WidgetType]: ComponentType<FieldsProps<Extract<Widget, { type: Type }>>> } = {
  button: ButtonFields,
  slider: SliderFields,
  switch: SwitchFields,
  chooser: ChooserFields,
  input: InputFields,
  monitor: MonitorFields,
  plot: PlotFields,
  output: OutputFields,
  note: NoteFields,
  view: ViewFields,
}

interface WidgetDialogProps {
  /** What the fields start from. */
  widget: Widget
  /** The widget in the model that it stands for; absent for a new one. */
  original?: Widget
  side: Side
  model: Model
  includes: Includes
  onSave: (widget: Widget) => void
  onCancel: () => void
}

export function WidgetDialog({
  original,
  side,
  model,
  includes,
  onSave,
  onCancel,
  ...first
}: WidgetDialogProps): ReactNode {
  const [widget, setWidget] = useState(first.widget)
  const [problem, setProblem] = useState('')
  const Fields = FIELDS[widget.type] as ComponentType<FieldsProps<Widget>>
  const title = widget.type === 'view' ? 'World settings' : KIND_NAMES[widget.type]

  function change(changes: Partial<Widget>): void {
    setWidget((current) => ({ ...current, ...changes }) as Widget)
    setProblem('')
  }

  function submit(): void {
    const edited = tidied(widget)
    const [ownIndex] = original ? matchWidgets(model[side], [original]) : []
    const found = problemIn(
      edited,
      model[side].filter((_, index) => index !== ownIndex),
      side,
    )
    if (found) setProblem(found)
    else onSave(edited)
  }

  return (
    <Modal
      title={title}
      className={`widget-dialog for-${side} of-${widget.type}`}
      onSubmit={submit}
      onCancel={onCancel}
    >
      <Fields widget={widget} change={change} side={side} context={{ model, includes }} />
      <footer>
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
        <div className="dialog-buttons">
          <button className="button primary">OK</button>
          <button type="button" className="button" onClick={onCancel}>
            Cancel
          </button>
        </div>
      </footer>
    </Modal>
  )
}

/** Drops stray spaces around a name, and brings a slider's value within bounds that are plain numbers. */
function tidied(widget: Widget): Widget {
  if (!('variable' in widget)) return widget
  const name = widget.variable.trim()
  const named = name === widget.variable ? widget : withVariable(widget, name)
  if (named.type !== 'slider') return named
  if (named.value < Number(named.min)) return { ...named, value: Number(named.min) }
  return named.value > Number(named.max) ? { ...named, value: Number(named.max) } : named
}
