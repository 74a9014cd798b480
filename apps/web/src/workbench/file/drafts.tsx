import { Trash2 } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { Confirm } from '../../common/confirm.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import './drafts.css'
import { openAndEnter } from './open-and-enter.ts'
import { forget, isUnsaved, recentEntries, type RecentEntry } from './recent.ts'

/** Edits that only this browser has. It shows nothing if there are none. */
export function UnsavedDrafts(): ReactNode {
  const [drafts, setDrafts] = useState<RecentEntry[]>([])
  const [doomed, setDoomed] = useState<RecentEntry>()
  const task = useTask()
  const refresh = async (): Promise<void> => setDrafts((await recentEntries()).filter(isUnsaved))
  useEffect(() => void refresh(), [])

  function discard(draft: RecentEntry): void {
    setDoomed(undefined)
    task.run(forget(draft).then(refresh))
  }

  if (drafts.length === 0) return null
  return (
    <section className="card drafts" aria-labelledby="drafts-heading">
      <h2 id="drafts-heading">Unsaved work in this browser</h2>
      <ul className="plain-list">
        {drafts.map((draft) => (
          <li key={draft.key}>
            <button
              className="button quiet"
              onClick={() => task.run(openAndEnter((opening) => opening.openRecent(draft)))}
            >
              <bdi>{draft.name}</bdi>
              <small className="soft">
                {new Date(draft.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}
              </small>
            </button>
            <IconButton label={`Discard ${draft.name}`} onClick={() => setDoomed(draft)}>
              <Trash2 aria-hidden />
            </IconButton>
          </li>
        ))}
      </ul>
      <TaskStatus task={task} />
      {doomed && (
        <Confirm
          title="Discard this work?"
          action="Discard it"
          onConfirm={() => discard(doomed)}
          onCancel={() => setDoomed(undefined)}
        >
          <p className="dialog-text">{doomed.name}</p>
        </Confirm>
      )}
    </section>
  )
}
