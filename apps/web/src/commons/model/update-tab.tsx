import { api } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { useNavigate } from 'react-router'
import { call } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { refresh } from '../../common/fetching.ts'
import { CheckField } from '../../common/fields.tsx'
import { Form } from '../../common/form.tsx'
import { fieldText } from '../../common/modal.tsx'
import { Section } from '../../common/page.tsx'
import { useUpload } from '../../common/use-upload.tsx'
import { paths } from '../../site/paths.ts'
import { ConflictNotice, unlessConflict } from '../conflict.tsx'
import { MessageField } from '../model-fields.tsx'
import { FilePicker, isZip, sortFiles } from '../upload/file-picker.tsx'
import { useShownModel, useVersion } from './shown-model.ts'

export default function UpdateTab(): ReactNode {
  const shown = useShownModel()
  const { model } = shown
  const [base] = useState(model.version)
  const [chosen, setChosen] = useState<File[]>([])
  const { file, files } = sortFiles(chosen)
  const present = useVersion(shown).data?.files ?? []
  const kept = file && isZip(file) ? [] : present.filter(({ path }) => !files.some(({ name }) => name === path))
  const upload = useUpload()
  const navigate = useNavigate()

  async function submit(fields: FormData): Promise<void> {
    const remove = kept.map(({ path }) => path).filter((path) => !fields.getAll('keep').includes(path))
    if (chosen.length + remove.length === 0) throw new Error('Choose a changed model or file first.')
    const form = { file, files, remove, message: fieldText(fields, 'message'), base: model.version }
    const saved = await upload.track((onProgress) =>
      unlessConflict(call(api.createVersion, { params: { id: model.id }, form }, onProgress)),
    )
    if (!saved) return
    await navigate(paths.model(model.id, 'history'), { flushSync: true })
    await refresh()
  }

  if (!model.can.change) return <Empty title="This model is not yours to change">Fork it, and the copy is.</Empty>
  const isBehind = model.version > base
  return (
    <div className="model-form">
      <Section
        title="Upload a new version"
        hint="To change it in the browser, press Run, and save it from the File menu."
      >
        <Form action={isBehind ? 'Save anyway' : 'Save version'} onSubmit={submit}>
          <FilePicker chosen={chosen} onChange={setChosen} />
          {kept.length > 0 && (
            <fieldset className="choices">
              <legend>Files to keep</legend>
              {kept.map(({ path }) => (
                <CheckField key={path} label={path} name="keep" value={path} defaultChecked />
              ))}
            </fieldset>
          )}
          <MessageField />
          {isBehind && <ConflictNotice modelId={model.id} base={base} newest={model.version} />}
          {upload.bar}
        </Form>
      </Section>
    </div>
  )
}
