import type { ReactNode } from 'react'
import { TextField } from '../../common/fields.tsx'
import { FormDialog } from '../../common/form-dialog.tsx'
import { fieldText } from '../../common/modal.tsx'
import { useModel } from '../store/use-model.ts'
import type { ToolProps } from '../use-desk.ts'
import { stemOf } from './names.ts'

export default function RenameDialog({ connection, onClose }: ToolProps): ReactNode {
  const { fileName, store } = useModel(connection)
  const stem = stemOf(fileName)

  async function rename(fields: FormData): Promise<void> {
    const name = fieldText(fields, 'name').trim()
    if (!/^[^\p{Cc}/\\]+$/u.test(name)) throw new Error('A model needs a name, without slashes.')
    store.type({ fileName: stemOf(name) + fileName.slice(stem.length) })
    await store.run()
    onClose()
  }

  return (
    <FormDialog title="Rename the model" action="Rename" onSubmit={rename} onCancel={onClose}>
      <TextField
        label="Name"
        name="name"
        required
        maxLength={200}
        defaultValue={stem}
        onFocus={({ target }) => target.select()}
      />
    </FormDialog>
  )
}
