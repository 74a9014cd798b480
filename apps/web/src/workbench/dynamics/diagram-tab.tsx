import type { DraftProblem } from '@bale/protocol'
import { ChartLine, Code, Pencil, Redo2, Scan, Trash2, Undo2, ZoomIn, ZoomOut } from 'lucide-react'
import { memo, type ReactNode, useMemo, useRef, useState } from 'react'
import type { RoomConnection } from '../../console/room-connection.ts'
import { Tool } from '../editor/tool.tsx'
import { useModelCode } from '../editor/use-model-code.ts'
import { useModel } from '../store/use-model.ts'
import { DiagramCanvas } from './diagram-canvas.tsx'
import { DiagramProblemList } from './diagram-problem-list.tsx'
import { diagramProblems } from './diagram-problems.ts'
import { DtButton } from './dt-button.tsx'
import './dynamics.css'
import { FigureDialog } from './figure-dialog.tsx'
import { GeneratedCode } from './generated-code.tsx'
import { guidanceFor } from './guidance.ts'
import { PenButtons } from './pen-buttons.tsx'
import { useDiagramEditor } from './use-diagram-editor.ts'
import { useZoom } from './use-zoom.ts'

interface DiagramTabProps {
  connection: RoomConnection
  refusal: DraftProblem | null
  /** Whether the running interface is shown beside the diagram. */
  isSplit: boolean
  onSplit: (isSplit: boolean) => void
}

/** The System Dynamics Modeler. */
export default memo(function DiagramTab({ connection, refusal, isSplit, onSplit }: DiagramTabProps): ReactNode {
  const { model, includes, starting, store } = useModel(connection)
  const editor = useDiagramEditor(store, model.systemDynamics)
  const { figures, selection, opened } = editor
  const code = useModelCode(model, includes)
  const problems = useMemo(() => diagramProblems(code, starting ? null : refusal), [code, starting, refusal])
  const [showsCode, setShowsCode] = useState(false)
  const pane = useRef<HTMLDivElement>(null)
  const canvas = useRef<SVGSVGElement>(null)
  const zoom = useZoom(pane, figures)
  const canEdit = selection.length === 1 && 'name' in figures[selection[0]]

  function focusCanvas(): void {
    setShowsCode(false)
    canvas.current?.focus({ preventScroll: true })
  }

  function remove(): void {
    editor.remove()
    focusCanvas()
  }

  return (
    <div className="card editor-frame diagram-editor">
      <div className="editor-toolbar">
        <PenButtons editor={editor} onTake={focusCanvas} />
        <div className="tool-group">
          <Tool icon={Pencil} label="Edit" keys="Enter" disabled={!canEdit} onClick={() => editor.open(selection[0])} />
          <Tool icon={Trash2} label="Delete" disabled={selection.length === 0} onClick={remove} />
          <Tool
            icon={Undo2}
            label="Undo"
            keys="Mod-z"
            disabled={!store.canUndo('systemDynamics')}
            onClick={editor.undo}
          />
          <Tool
            icon={Redo2}
            label="Redo"
            keys="Mod-y"
            disabled={!store.canRedo('systemDynamics')}
            onClick={editor.redo}
          />
        </div>
        <div className="diagram-views">
          <DtButton dt={editor.dt} onChange={(dt) => editor.commit({ dt })} />
          <Tool
            icon={Code}
            label="Show the generated code"
            pressed={showsCode}
            onClick={() => setShowsCode(!showsCode)}
          />
          <Tool icon={ChartLine} label="Show the interface too" pressed={isSplit} onClick={() => onSplit(!isSplit)} />
        </div>
      </div>
      <div ref={pane} className="diagram-pane">
        {showsCode ? (
          <GeneratedCode diagram={editor} problems={problems} />
        ) : (
          <DiagramCanvas ref={canvas} editor={editor} problems={problems} zoom={zoom.scale} />
        )}
        {figures.length === 0 && !showsCode && !editor.pen && (
          <div className="diagram-welcome">
            <h2>Draw a system</h2>
            <p>Press Stock, then click here to place it. Flows fill and drain stocks, and variables set their rates.</p>
          </div>
        )}
      </div>
      <DiagramProblemList problems={problems} editor={editor} />
      <div className="diagram-status">
        <p role="status" className={editor.refusal ? 'refused' : undefined}>
          {showsCode
            ? 'Made from the diagram. To change it, edit the diagram.'
            : (editor.refusal ?? guidanceFor(editor))}
        </p>
        <Tool icon={ZoomOut} label="Zoom out" disabled={showsCode} onClick={() => zoom.by(0.8)} />
        <Tool icon={ZoomIn} label="Zoom in" disabled={showsCode} onClick={() => zoom.by(1.25)} />
        <Tool icon={Scan} label="Fit the diagram" disabled={showsCode} onClick={zoom.fit} />
      </div>
      {opened !== null && <FigureDialog index={opened} editor={editor} code={code} />}
    </div>
  )
})
