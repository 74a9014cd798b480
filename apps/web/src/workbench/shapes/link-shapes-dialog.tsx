import { defaultLinkShapes, type LinkShape } from '@bale/model'
import type { ReactNode } from 'react'
import type { ToolProps } from '../use-desk.ts'
import { LinkShapeEditor } from './link-shape-editor.tsx'
import type { ShapeKind } from './shape-kind.ts'
import { LinkPicture } from './shape-picture.tsx'
import { ShapesDialog } from './shapes-dialog.tsx'

const LINK_SHAPES: ShapeKind<LinkShape> = {
  noun: 'link shapes',
  part: 'linkShapes',
  read: (model) => model.linkShapes,
  builtIn: defaultLinkShapes,
  blank: defaultLinkShapes[0],
  Picture: ({ shape }) => <LinkPicture shape={shape} width={120} />,
  Editor: LinkShapeEditor,
}

export default function LinkShapesDialog(props: ToolProps): ReactNode {
  return <ShapesDialog kind={LINK_SHAPES} {...props} />
}
