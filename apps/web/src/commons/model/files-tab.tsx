import { api, API_LIMITS, type Attachment, type CommonsModel, urlOf } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { PersonLink } from '../../accounts/person.tsx'
import { useUser } from '../../accounts/session.ts'
import { perform, useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Field, TextField } from '../../common/fields.tsx'
import { FileLink } from '../../common/file-link.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { fieldText } from '../../common/modal.tsx'
import { Section } from '../../common/page.tsx'
import { useUpload } from '../../common/use-upload.tsx'
import { When } from '../../common/when.tsx'
import { fileSize } from '../../common/wording.ts'
import { NewVersionLink } from './new-version-link.tsx'
import { useShownModel, useVersion } from './shown-model.ts'

export default function FilesTab(): ReactNode {
  const shown = useShownModel()
  const { model, number } = shown
  return (
    <>
      <Section
        title={`Files of version ${number}`}
        hint="The model, and what it includes or reads."
        actions={<NewVersionLink model={model} />}
      >
        <Loaded query={useVersion(shown)} what="the files">
          {({ fileName, size, files }) => (
            <ul className="ruled-list">
              {[{ path: fileName, size }, ...files].map(({ path, size: bytes }) => (
                <li key={path} className="row spread">
                  <FileLink name={path} url={urlOf(api.versionFile, { params: { id: model.id, n: number, path } })} />
                  <span className="soft small">{fileSize(bytes)}</span>
                </li>
              ))}
            </ul>
          )}
        </Loaded>
      </Section>
      <Attachments model={model} />
    </>
  )
}

function Attachments({ model }: { model: CommonsModel }): ReactNode {
  const params = { id: model.id }
  const upload = useUpload()

  function attach(fields: FormData): Promise<unknown> {
    const form = { file: fields.get('file') as File, description: fieldText(fields, 'description') }
    return upload.track((onProgress) => perform(api.addAttachment, { params, form }, onProgress))
  }

  const attachButton = model.can.change && (
    <DialogButton label="Attach a file" title="Attach a file" action="Attach" onSubmit={attach}>
      <Field label="File">{(names) => <input type="file" name="file" required {...names} />}</Field>
      <TextField label="Description" name="description" maxLength={API_LIMITS.messageLength} />
      {upload.bar}
    </DialogButton>
  )
  return (
    <Section
      title="Attachments"
      hint="Worksheets, papers and the like. They belong to no version."
      actions={attachButton}
    >
      <Loaded query={useApi(api.attachments, { params })} what="the attachments">
        {(attachments) =>
          attachments.length === 0 ? (
            <Empty title="Nothing is attached">
              {model.can.change ? 'Attach what a teacher would need to use it.' : 'Fork the model to add your own.'}
            </Empty>
          ) : (
            <ul className="ruled-list">
              {attachments.map((attachment) => (
                <AttachmentRow key={attachment.id} model={model} attachment={attachment} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  )
}

function AttachmentRow({ model, attachment }: { model: CommonsModel; attachment: Attachment }): ReactNode {
  const user = useUser()
  const params = { id: model.id, attachmentId: attachment.id }
  return (
    <li className="row spread">
      <div>
        <FileLink name={attachment.name} url={urlOf(api.attachment, { params })} />
        <p className="users-text">{attachment.description}</p>
        <p className="soft small">
          {fileSize(attachment.size)} · <PersonLink person={attachment.author} /> · <When time={attachment.createdAt} />
        </p>
      </div>
      {user && (model.can.manage || user.id === attachment.author?.id) && (
        <DialogButton
          label="Remove"
          className="compact danger"
          title={`Remove ${attachment.name}?`}
          action="Remove attachment"
          danger
          onSubmit={() => perform(api.deleteAttachment, { params })}
        >
          <p>Attachments have no history, so this cannot be undone.</p>
        </DialogButton>
      )}
    </li>
  )
}
