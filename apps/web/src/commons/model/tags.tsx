import { api, type CommonsModel } from '@bale/protocol/api'
import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useUser } from '../../accounts/session.ts'
import { perform, useApi } from '../../common/api.ts'
import { TextField } from '../../common/fields.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { fieldText } from '../../common/modal.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import { paths } from '../../site/paths.ts'
import { splitTags } from '../split-tags.ts'

export function Tags({ model }: { model: CommonsModel }): ReactNode {
  const user = useUser()
  const removal = useTask()
  const { id } = model

  async function add(fields: FormData): Promise<void> {
    for (const tag of splitTags(fieldText(fields, 'tags'))) await perform(api.addTag, { params: { id, tag } })
  }

  if (!user && model.tags.length === 0) return null
  const addLabel = (
    <>
      <Plus aria-hidden /> Add a tag
    </>
  )
  return (
    <div className="row" role="group" aria-label="Tags">
      {model.tags.map((tag) => (
        <span key={tag} className="tag-chip">
          <Link to={paths.tagged(tag)}>{tag}</Link>
          {user && (
            <IconButton
              label={`Remove the tag ${tag}`}
              onClick={() => removal.run(perform(api.removeTag, { params: { id, tag } }))}
            >
              <X aria-hidden />
            </IconButton>
          )}
        </span>
      ))}
      {user && (
        <DialogButton label={addLabel} className="compact quiet" title="Add a tag" action="Add" onSubmit={add}>
          <TagField />
        </DialogButton>
      )}
      <TaskStatus task={removal} />
    </div>
  )
}

function TagField(): ReactNode {
  const known = useApi(api.tags).data ?? []
  return (
    <>
      <TextField label="Tag" hint="Or several, with commas between them." name="tags" list="known-tags" required />
      <datalist id="known-tags">
        {known.map(({ tag }) => (
          <option key={tag} value={tag} />
        ))}
      </datalist>
    </>
  )
}
