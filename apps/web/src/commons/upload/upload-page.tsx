import { api } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { useNavigate } from 'react-router'
import { SignedIn } from '../../accounts/signed-in.tsx'
import { call } from '../../common/api.ts'
import { TextField } from '../../common/fields.tsx'
import { Form } from '../../common/form.tsx'
import { fieldText } from '../../common/modal.tsx'
import { Page, Section } from '../../common/page.tsx'
import { useUpload } from '../../common/use-upload.tsx'
import { paths } from '../../site/paths.ts'
import { DetailFields, detailsOf, SharingFields, sharingOf } from '../model-fields.tsx'
import { PreviewField, previewOf } from '../preview-field.tsx'
import { splitTags } from '../split-tags.ts'
import { FilePicker, sortFiles, titleOfFile } from './file-picker.tsx'

const NO_MODEL = 'Choose a model too: a .nlogo or .nlogox file, or a zip that holds one.'

export default function UploadPage(): ReactNode {
  return <SignedIn to="upload a model">{() => <UploadForm />}</SignedIn>
}

function UploadForm(): ReactNode {
  const [chosen, setChosen] = useState<File[]>([])
  const { file, files } = sortFiles(chosen)
  const upload = useUpload()
  const navigate = useNavigate()

  async function submit(fields: FormData): Promise<void> {
    if (!file) throw new Error(NO_MODEL)
    const tags = splitTags(fieldText(fields, 'tags'))
    const form = { ...detailsOf(fields), ...sharingOf(fields), tags, file, files, preview: await previewOf(fields) }
    const { id } = await upload.track((onProgress) => call(api.createModel, { form }, onProgress))
    await navigate(paths.model(id))
  }

  return (
    <Page title="Upload a model" lead="Every version is kept, and you can change these settings later." narrow>
      <Form action="Upload" onSubmit={submit}>
        <Section title="Files">
          <FilePicker chosen={chosen} onChange={setChosen} />
          {chosen.length > 0 && !file && (
            <p className="site-notice" role="alert">
              {NO_MODEL}
            </p>
          )}
        </Section>
        <Section title="About it">
          <DetailFields title={titleOfFile(file?.name ?? '')} />
          <TextField label="Tags" hint="With commas between them." name="tags" />
          <PreviewField />
        </Section>
        <Section title="Sharing">
          <SharingFields />
        </Section>
        {upload.bar}
      </Form>
    </Page>
  )
}
