import { api, type CommonsModel } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { ActionButton } from '../../common/action-button.tsx'
import { call, perform } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { forgetOtherPages } from '../../common/fetching.ts'
import { FileButton } from '../../common/file-button.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Form } from '../../common/form.tsx'
import { Section } from '../../common/page.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import { counted } from '../../common/wording.ts'
import { paths } from '../../site/paths.ts'
import { DetailFields, detailsOf, SharingFields, sharingOf } from '../model-fields.tsx'
import { ModelPreview } from '../model-marks.tsx'
import { useShownModel } from './shown-model.ts'

export default function SettingsTab(): ReactNode {
  const { model } = useShownModel()
  const { change, manage, moderate } = model.can
  if (!change && !manage && !moderate) {
    return <Empty title="This model is not yours to change">Fork it, and the copy is.</Empty>
  }
  return (
    <div className="stack model-form">
      {manage && <OwnerSettings model={model} />}
      {change && <PreviewSettings model={model} />}
      {moderate && <Moderation model={model} />}
      {manage && <Deletion model={model} />}
    </div>
  )
}

function OwnerSettings({ model }: { model: CommonsModel }): ReactNode {
  const params = { id: model.id }
  return (
    <>
      <Section title="Details">
        <Form
          action="Save details"
          done="Saved."
          onSubmit={(fields) => perform(api.updateModel, { params, body: detailsOf(fields) })}
        >
          <DetailFields {...model} />
        </Form>
      </Section>
      <Section title="Sharing">
        <Form
          action="Save sharing"
          done="Saved."
          onSubmit={(fields) => perform(api.updateModel, { params, body: sharingOf(fields) })}
        >
          <SharingFields {...model} />
        </Form>
      </Section>
    </>
  )
}

function PreviewSettings({ model }: { model: CommonsModel }): ReactNode {
  const params = { id: model.id }
  const upload = useTask()
  return (
    <Section title="Preview" hint="A picture of your own stays. A generated one is made again for each version.">
      <div className="row preview-settings">
        <ModelPreview model={model} alt="The present preview" />
        <FileButton onFiles={([file]) => upload.run(perform(api.setPreview, { params, form: { file } }))}>
          Upload a picture
        </FileButton>
        <ActionButton
          icon={model.previewPending && <span className="spinner" />}
          onAct={() => perform(api.generatePreview, { params })}
        >
          Generate it
        </ActionButton>
        <TaskStatus task={upload} />
      </div>
      {model.previewProblem && !model.previewPending && (
        <p className="site-notice users-text">
          No preview could be generated. {model.previewProblem} Mend the preview commands, or upload a picture.
        </p>
      )}
    </Section>
  )
}

function Moderation({ model }: { model: CommonsModel }): ReactNode {
  const toggle = (
    <ActionButton onAct={() => perform(api.hideModel, { params: { id: model.id }, body: { hidden: !model.hidden } })}>
      {model.hidden ? 'Show it again' : 'Hide this model'}
    </ActionButton>
  )
  return <Section title="Moderation" hint="Only its owner and admins see a hidden model." actions={toggle} />
}

function Deletion({ model }: { model: CommonsModel }): ReactNode {
  const navigate = useNavigate()

  async function remove(): Promise<void> {
    await call(api.deleteModel, { params: { id: model.id } })
    forgetOtherPages()
    await navigate(model.owner ? paths.person(model.owner.id) : paths.models, { replace: true })
  }

  const button = (
    <DialogButton
      label="Delete this model"
      className="danger"
      title={`Delete ${model.title}?`}
      action="Delete for good"
      danger
      onSubmit={remove}
    >
      <p>
        Its {counted(model.version, 'version')}, discussion, attachments and experiments go with it. Its forks stay.
        This cannot be undone.
      </p>
    </DialogButton>
  )
  return (
    <Section
      title="Deleting"
      hint="To take it out of sight and keep it, share it with only yourself."
      actions={button}
    />
  )
}
