import { defaultTurtleShapes, type TurtleShape } from '@bale/model'
import type { ReactNode } from 'react'
import type { ToolProps } from '../use-desk.ts'
import type { ShapeKind } from './shape-kind.ts'
import { TurtlePicture } from './shape-picture.tsx'
import { ShapesDialog } from './shapes-dialog.tsx'
import { TurtleShapeEditor } from './turtle-shape-editor.tsx'

const TURTLE_SHAPES: ShapeKind<TurtleShape> = {
  noun: 'turtle shapes',
  part: 'turtleShapes',
  read: (model) => model.turtleShapes,
  builtIn: defaultTurtleShapes,
  blank: { name: '', rotatable: true, editableColorIndex: 0, elements: [] },
  Picture: ({ shape }) => <TurtlePicture shape={shape} size={44} />,
  Editor: TurtleShapeEditor,
}

export default function TurtleShapesDialog(props: ToolProps): ReactNode {
  return <ShapesDialog kind={TURTLE_SHAPES} {...props} />
}
