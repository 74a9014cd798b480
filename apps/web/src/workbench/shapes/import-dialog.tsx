import { checkFileSize, isZip, readModel, readModelFolder } from '@bale/model'
import { FolderOpen } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { FileButton } from '../../common/file-button.tsx'
import { Modal } from '../../common/modal.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import { shapesOf, type Named, type ShapeKind } from './shape-kind.ts'
import { ShapeTiles } from './shape-tiles.tsx'

interface ImportDialogProps<Shape extends Named> {
  kind: ShapeKind<Shape>
  ownNames: string[]
  onImport: (shapes: Shape[]) => void
  onCancel: () => void
}

/** Offers Bale's own shapes, or those of a model file. */
export function ImportDialog<Shape extends Named>({
  kind,
  ownNames,
  onImport,
  onCancel,
}: ImportDialogProps<Shape>): ReactNode {
  const [source, setSource] = useState({ title: 'Bale’s own shapes', shapes: kind.builtIn })
  const [chosen, setChosen] = useState<string[]>([])
  const reading = useTask()
  const replaced = chosen.filter((name) => ownNames.includes(name))

  async function open(file: File): Promise<void> {
    checkFileSize(file.size)
    const bytes = new Uint8Array(await file.arrayBuffer())
    const model = readModel(isZip(bytes) ? readModelFolder(bytes, file.name).modelBytes : bytes)
    setSource({ title: file.name, shapes: shapesOf(model, kind) })
    setChosen([])
  }

  return (
    <Modal
      title={`Import ${kind.noun}`}
      className="shapes-dialog"
      onCancel={onCancel}
      onSubmit={() => onImport(source.shapes.filter(({ name }) => chosen.includes(name)))}
    >
      <div className="row spread">
        <p>
          From <strong>{source.title}</strong>
        </p>
        <FileButton onFiles={([file]) => reading.run(open(file))}>
          <FolderOpen aria-hidden /> Open another model
        </FileButton>
      </div>
      <TaskStatus task={reading} />
      <ShapeTiles
        label="Shapes to import"
        type="checkbox"
        shapes={source.shapes}
        Picture={kind.Picture}
        chosen={chosen}
        onChoose={(name, isChosen) =>
          setChosen(isChosen ? [...chosen, name] : chosen.filter((other) => other !== name))
        }
      />
      <p className="soft small" role="status">
        {replaced.length > 0
          ? `This will replace the model’s own ${new Intl.ListFormat('en').format(replaced)}.`
          : 'Choose the shapes to bring into this model.'}
      </p>
      <div className="dialog-buttons">
        <button className="button primary" disabled={chosen.length === 0}>
          Import {chosen.length || ''}
        </button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}
