import type { DraftProblem } from '@bale/protocol'
import { memo, type ReactNode } from 'react'
import { CodeEditor } from '../workbench/code/code-editor.tsx'
import { useModel } from '../workbench/store/use-model.ts'
import type { RoomConnection } from './room-connection.ts'

interface CodeTabProps {
  connection: RoomConnection
  refusal: DraftProblem | null
}

export default memo(function CodeTab({ connection, refusal }: CodeTabProps): ReactNode {
  const { model, includes, store } = useModel(connection)
  return (
    <CodeEditor
      model={model}
      includes={includes}
      refusal={refusal}
      onChange={(change) => store.type(change(store.getState()))}
      onCheck={() => store.run()}
    />
  )
})
