import type { ShapeElement, TurtleShape } from '@bale/model'
import { Redo2, Undo2 } from 'lucide-react'
import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { CheckField, SelectField } from '../../common/fields.tsx'
import { Tool } from '../editor/tool.tsx'
import { Board } from './board.tsx'
import { PaletteChoice, ToolChoice, type ToolName } from './drawing-tools.tsx'
import { GRID_STEP } from './geometry.ts'
import { changingColor, paintOf, PALETTE, shownColor, withChangingColor } from './palette.ts'
import { PartActions } from './part-actions.tsx'
import { ShapeForm, type ShapeEditorProps } from './shape-form.tsx'
import { TurtlePicture } from './shape-picture.tsx'
import { useDrawTool } from './use-draw-tool.tsx'
import { useSelectTool, type Selection } from './use-select-tool.tsx'
import { useUndoable } from './use-undoable.ts'

/** In pixels, each with the colour of an imagined turtle. */
const PREVIEWS = [
  { size: 9, color: 45 },
  { size: 12, color: 65 },
  { size: 20, color: 25 },
  { size: 30, color: 95 },
  { size: 50, color: 15 },
]

/** Without `takenNames` it edits a link shape's direction indicator, which has no name to choose. */
type TurtleShapeEditorProps = Omit<ShapeEditorProps<TurtleShape>, 'takenNames'> & { takenNames?: string[] }

export function TurtleShapeEditor({
  shape: original,
  takenNames,
  onSave,
  onCancel,
}: TurtleShapeEditorProps): ReactNode {
  const { value: shape, set: setShape, undo, redo, canUndo, canRedo } = useUndoable(original)
  const { elements } = shape
  const [tool, setTool] = useState<ToolName>(elements.length > 0 ? 'select' : 'polygon')
  const [selection, select] = useState<Selection | null>(null)
  const [pen, setPen] = useState({ color: changingColor(shape).argb, filled: true })
  const [snaps, setSnaps] = useState(true)
  const step = snaps ? GRID_STEP : 1
  const selected = selection && elements[selection.part]

  function setElements(next: ShapeElement[], part: number | null): void {
    setShape({ ...shape, elements: next })
    select(part === null ? null : { part, handle: null })
  }

  function editSelected(element: ShapeElement): void {
    setShape({ ...shape, elements: elements.with(selection!.part, element) })
  }

  function travel(through: () => void): void {
    select(null)
    through()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isInText = event.target instanceof HTMLInputElement && event.target.type === 'text'
    if (isInText || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
    event.preventDefault()
    travel(event.shiftKey ? redo : undo)
  }

  const selecting = useSelectTool({
    elements,
    selection,
    step,
    onSelect: select,
    onEdit: editSelected,
    onDelete: () => setElements(elements.toSpliced(selection!.part, 1), null),
  })
  const drawing = useDrawTool({
    elements,
    step,
    brush: { type: tool === 'select' ? 'line' : tool, filled: pen.filled, ...paintOf(pen.color, shape) },
    onDraw(element) {
      setElements([...elements, element], elements.length)
      setTool('select')
    },
  })

  return (
    <ShapeForm
      title={takenNames ? 'Turtle shape' : 'Direction indicator'}
      className="turtle-shape-editor"
      naming={takenNames && { name: original.name, takenNames }}
      hasChanges={shape !== original}
      onSave={(name) => onSave({ ...shape, name: name || original.name })}
      onCancel={onCancel}
    >
      {(nameField) => (
        <div className="shape-workshop" onKeyDown={onKeyDown}>
          <div className="stack">
            {nameField}
            <ToolChoice
              value={tool}
              onChange={(next) => {
                drawing.cancel()
                select(null)
                setTool(next)
              }}
            />
            <PaletteChoice
              value={selected ? shownColor(selected, shape) : pen.color}
              onChange={(color) => {
                setPen({ ...pen, color })
                if (selected) editSelected({ ...selected, ...paintOf(color, shape) })
              }}
            />
            <div className="row">
              <CheckField
                label="Filled"
                checked={selected && selected.type !== 'line' ? selected.filled : pen.filled}
                onChange={({ target: { checked: filled } }) => {
                  setPen({ ...pen, filled })
                  if (selected && selected.type !== 'line') editSelected({ ...selected, filled })
                }}
              />
              <CheckField label="Snap to grid" checked={snaps} onChange={({ target }) => setSnaps(target.checked)} />
            </div>
          </div>
          <div className="shape-easel">
            <Board shape={shape} tool={tool === 'select' ? selecting : drawing} />
            <div className="editor-toolbar">
              <Tool icon={Undo2} label="Undo" keys="Mod-z" disabled={!canUndo} onClick={() => travel(undo)} />
              <Tool icon={Redo2} label="Redo" keys="Mod-Shift-z" disabled={!canRedo} onClick={() => travel(redo)} />
              <PartActions elements={elements} part={selection?.part ?? null} onChange={setElements} />
            </div>
          </div>
          <div className="stack">
            <SelectField
              label="Color that changes"
              hint="Parts of this color take each agent’s own."
              value={PALETTE.indexOf(changingColor(shape))}
              onChange={({ target }) => setShape(withChangingColor(shape, Number(target.value)))}
            >
              {PALETTE.map(({ name }, index) => (
                <option key={name} value={index}>
                  {name}
                </option>
              ))}
            </SelectField>
            <CheckField
              label="Turns with the heading"
              checked={shape.rotatable}
              onChange={({ target }) => setShape({ ...shape, rotatable: target.checked })}
            />
            <Previews shape={shape} />
          </div>
        </div>
      )}
    </ShapeForm>
  )
}

function Previews({ shape }: { shape: TurtleShape }): ReactNode {
  return (
    <div
      className={shape.rotatable ? 'shape-previews turning' : 'shape-previews'}
      role="img"
      aria-label="Previews at five sizes"
    >
      {PREVIEWS.map(({ size, color }) => (
        <div key={size}>
          <TurtlePicture shape={shape} size={size} color={color} />
          {size}
        </div>
      ))}
    </div>
  )
}
