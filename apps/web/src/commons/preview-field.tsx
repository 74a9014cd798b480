import { API_LIMITS } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { type Choice, Choices, Field } from '../common/fields.tsx'

type PreviewSource = 'view' | 'generated' | 'file'
export type CaptureView = () => Promise<Blob | null>

const SOURCES: Choice<PreviewSource>[] = [
  { value: 'view', label: 'The view as it is now' },
  { value: 'generated', label: 'Made by the preview commands' },
  { value: 'file', label: 'A picture of my own' },
]

const PICTURE_TYPES = 'image/png,image/jpeg,image/gif'

/** Reads the fields of `PreviewField`. Without a picture, the server makes or keeps one. */
export async function previewOf(fields: FormData, captureView?: CaptureView): Promise<File | undefined> {
  const picture = fields.get('previewSource') === 'view' ? await captureView?.() : fields.get('preview')
  return picture instanceof Blob ? new File([picture], 'preview', { type: picture.type }) : undefined
}

/** For a new version, no picture means that the model's preview is dealt with as before. */
export function PreviewField({ hasView, isUpdate }: { hasView?: boolean; isUpdate?: boolean }): ReactNode {
  const [source, setSource] = useState<PreviewSource>('generated')
  const choices = SOURCES.filter(({ value }) => hasView || value !== 'view').map((choice) =>
    isUpdate && choice.value === 'generated' ? { ...choice, label: 'As before' } : choice,
  )
  return (
    <>
      <Choices legend="Preview" name="previewSource" choices={choices} value={source} onChange={setSource} />
      {source === 'file' && (
        <Field label="Picture" hint={`PNG, JPEG or GIF, up to ${API_LIMITS.previewMb} MB. A square works best.`}>
          {(names) => <input type="file" name="preview" accept={PICTURE_TYPES} required {...names} />}
        </Field>
      )}
    </>
  )
}
