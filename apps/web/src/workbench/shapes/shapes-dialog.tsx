import { Copy, Import, Pencil, Plus, Trash2, Undo2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import '../../common/layout.css'
import { Modal } from '../../common/modal.tsx'
import { useModel } from '../store/use-model.ts'
import type { ToolProps } from '../use-desk.ts'
import { ImportDialog } from './import-dialog.tsx'
import { DEFAULT_NAME } from './shape-form.tsx'
import { shapesOf, withShapes, type Named, type ShapeKind } from './shape-kind.ts'
import { ShapeTiles } from './shape-tiles.tsx'
import './shapes.css'

/** A model's shapes of one kind. Each change reaches the running model at once. */
export function ShapesDialog<Shape extends Named>({
  kind,
  connection,
  onClose,
}: ToolProps & { kind: ShapeKind<Shape> }): ReactNode {
  const { model, store } = useModel(connection)
  const shapes = shapesOf(model, kind)
  const [chosenName, choose] = useState(DEFAULT_NAME)
  const chosen = shapes.find(({ name }) => name === chosenName) ?? shapes[0]
  /** The shape in the editor. A new one has no name yet. */
  const [edited, setEdited] = useState<Shape | null>(null)
  const [isImporting, setImporting] = useState(false)
  const without = (name: string): Shape[] => shapes.filter((shape) => shape.name !== name)

  function save(kept: Shape[], added: Shape[]): void {
    void store.edit({ [kind.part]: withShapes(kept, added) })
    choose(added.at(0)?.name ?? DEFAULT_NAME)
    setEdited(null)
    setImporting(false)
  }

  return (
    <>
      <Modal
        title={kind.part === 'turtleShapes' ? 'Turtle shapes' : 'Link shapes'}
        className="shapes-dialog"
        onCancel={onClose}
        onSubmit={() => setEdited(chosen)}
      >
        <div className="row">
          <button type="button" className="button" onClick={() => setEdited({ ...kind.blank, name: '' })}>
            <Plus aria-hidden /> New
          </button>
          <button className="button">
            <Pencil aria-hidden /> Edit
          </button>
          <button type="button" className="button" onClick={() => setEdited({ ...chosen, name: '' })}>
            <Copy aria-hidden /> Duplicate
          </button>
          <button
            type="button"
            className="button"
            disabled={chosen.name === DEFAULT_NAME}
            onClick={() => save(without(chosen.name), [])}
          >
            <Trash2 aria-hidden /> Delete
          </button>
          <button type="button" className="button" onClick={() => setImporting(true)}>
            <Import aria-hidden /> Import
          </button>
        </div>
        <ShapeTiles
          label="Shapes"
          type="radio"
          shapes={shapes}
          Picture={kind.Picture}
          chosen={[chosen.name]}
          onChoose={choose}
          onOpen={() => setEdited(chosen)}
        />
        <div className="dialog-buttons">
          <button type="button" className="button primary" onClick={onClose}>
            Done
          </button>
          <button
            type="button"
            className="button"
            disabled={!store.canUndo(kind.part)}
            onClick={() => store.undo(kind.part)}
          >
            <Undo2 aria-hidden /> Undo
          </button>
        </div>
      </Modal>
      {edited && (
        <kind.Editor
          shape={edited}
          takenNames={without(edited.name).map(({ name }) => name.toLowerCase())}
          onSave={(shape) => save(without(edited.name), [shape])}
          onCancel={() => setEdited(null)}
        />
      )}
      {isImporting && (
        <ImportDialog
          kind={kind}
          ownNames={shapes.map(({ name }) => name)}
          onImport={(imported) => save(shapes, imported)}
          onCancel={() => setImporting(false)}
        />
      )}
    </>
  )
}
