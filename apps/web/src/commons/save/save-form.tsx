import { api, type CommonsModel, type RoomOrigin } from '@bale/protocol/api'
import { type ReactNode, useRef, useState } from 'react'
import { call, useApi } from '../../common/api.ts'
import { type Choice, Choices } from '../../common/fields.tsx'
import { FormDialog } from '../../common/form-dialog.tsx'
import { fieldText } from '../../common/modal.tsx'
import type { OnProgress } from '../../common/send-form.ts'
import { useUpload } from '../../common/use-upload.tsx'
import { ConflictNotice, unlessConflict } from '../conflict.tsx'
import { DetailFields, detailsOf, MessageField, SharingFields, sharingOf, TitleField } from '../model-fields.tsx'
import { type CaptureView, PreviewField, previewOf } from '../preview-field.tsx'
import { ModelChooser } from './model-chooser.tsx'

export const SAVE_TITLE = 'Save to the Commons'

export interface Work {
  /** Offered as a new model's title. */
  title: string
  /** The model file, and the files beside it, each named by its path. Called at the moment of saving. */
  collect: () => Promise<{ file: File; files: File[] }>
  /** A picture of the view. Without this, none is offered. */
  captureView?: CaptureView
}

type Way = 'version' | 'fork' | 'model'

const WAYS: Choice<Way>[] = [
  { value: 'version', label: 'A new version of a model' },
  { value: 'fork', label: 'A fork: my own copy of a model' },
  { value: 'model', label: 'A new model' },
]

interface SaveFormProps {
  work: Work
  /** The model and version that the work began from. */
  first?: { model: CommonsModel; base: number }
  onSaved: (saved: RoomOrigin) => Promise<void>
  onCancel: () => void
}

export function SaveForm({ work, first, onSaved, onCancel }: SaveFormProps): ReactNode {
  const [way, setWay] = useState<Way>(first ? (first.model.can.change ? 'version' : 'fork') : 'model')
  const [start, setStart] = useState<RoomOrigin | undefined>(first && { modelId: first.model.id, version: first.base })
  const found = useApi(api.model, start ? { params: { id: start.modelId } } : null).data
  const target = way === 'fork' || found?.can.change ? found : undefined
  const isBehind = way === 'version' && start && target && target.version > start.version
  /** Kept so that trying again, after the upload has failed, does not fork twice. */
  const forks = useRef(new Map<string, string>())
  const upload = useUpload()

  async function fork({ modelId, version }: RoomOrigin, fields: FormData): Promise<RoomOrigin> {
    const settings = { title: fieldText(fields, 'title'), ...sharingOf(fields) }
    const earlier = forks.current.get(modelId)
    const { id } = earlier
      ? await call(api.updateModel, { params: { id: earlier }, body: settings })
      : await call(api.fork, { params: { id: modelId }, body: { ...settings, version } })
    forks.current.set(modelId, id)
    return { modelId: id, version: 1 }
  }

  async function save(fields: FormData, onProgress: OnProgress): Promise<RoomOrigin | null> {
    const preview = await previewOf(fields, work.captureView)
    const content = { ...(await work.collect()), preview, message: fieldText(fields, 'message') }
    if (way === 'model') {
      const form = { ...content, ...detailsOf(fields), ...sharingOf(fields) }
      return { modelId: (await call(api.createModel, { form }, onProgress)).id, version: 1 }
    }
    if (!start || !target) throw new Error('Choose a model from the list, or save a new one.')
    const base = way === 'fork' ? await fork(start, fields) : { modelId: target.id, version: target.version }
    const form = { ...content, base: base.version, replaceFiles: true }
    const saved = await unlessConflict(call(api.createVersion, { params: { id: base.modelId }, form }, onProgress))
    return saved && { modelId: base.modelId, version: saved.version }
  }

  async function submit(fields: FormData): Promise<void> {
    const saved = await upload.track((onProgress) => save(fields, onProgress))
    if (saved) await onSaved(saved)
  }

  return (
    <FormDialog
      className="save-dialog"
      title={SAVE_TITLE}
      action={isBehind ? 'Save anyway' : 'Save'}
      onSubmit={submit}
      onCancel={onCancel}
    >
      <Choices legend="Save it as" choices={WAYS} value={way} onChange={setWay} />
      {way !== 'model' && target && (
        <p>
          From version {start?.version} of <strong>{target.title}</strong>.{' '}
          <button type="button" className="link-button" onClick={() => setStart(undefined)}>
            Choose another model
          </button>
        </p>
      )}
      {way !== 'model' && !target && (
        <ModelChooser
          label={way === 'version' ? 'Find the model to update' : 'Find the model to fork'}
          changeable={way === 'version'}
          onChoose={({ id, version }) => setStart({ modelId: id, version })}
        />
      )}
      {way === 'model' && <DetailFields title={work.title} />}
      {way === 'fork' && <TitleField suggested={target?.title ?? work.title} />}
      {way !== 'model' && <MessageField />}
      {way !== 'version' && (
        <SharingFields visibility={!first || first.model.visibility === 'public' ? 'public' : 'private'} />
      )}
      <PreviewField hasView={Boolean(work.captureView)} isUpdate={way === 'version'} />
      {isBehind && <ConflictNotice modelId={target.id} base={start.version} newest={target.version} />}
      {upload.bar}
    </FormDialog>
  )
}
