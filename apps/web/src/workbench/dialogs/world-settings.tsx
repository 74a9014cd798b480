import { viewOf } from '@bale/model'
import { type ReactNode, useState } from 'react'
import { useModel } from '../store/use-model.ts'
import type { ToolProps } from '../use-desk.ts'
import { saveWidget } from './save-widget.ts'
import { WidgetDialog } from './widget-dialog.tsx'

/** The view's dialog, for a teacher who is not editing the interface. */
export default function WorldSettings({ connection, onClose }: ToolProps): ReactNode {
  const { model, includes, store } = useModel(connection)
  const [view] = useState(() => viewOf(model))
  return (
    <WidgetDialog
      widget={view}
      original={view}
      side="widgets"
      model={model}
      includes={includes}
      onSave={(edited) => {
        saveWidget(edited, { original: view, side: 'widgets', store, connection })
        onClose()
      }}
      onCancel={onClose}
    />
  )
}
