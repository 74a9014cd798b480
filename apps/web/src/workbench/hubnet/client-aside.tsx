import type { InterfaceState } from '@bale/widgets'
import { FileInput, TriangleAlert } from 'lucide-react'
import { type ReactNode, useMemo } from 'react'
import { FileButton } from '../../common/file-button.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import type { ModelCode } from '../editor/model-code.ts'
import { useModel } from '../store/use-model.ts'
import type { DeskProps } from '../use-desk.ts'
import './client-aside.css'
import { importClient } from './import-client.ts'
import { missingTags, tagsOf, type TagUse } from './tags.ts'

/** Beside the client editor: what is amiss with the tags, and the interface as a phone shows it. */
export function ClientAside({
  connection,
  state,
  code,
}: DeskProps & { state: InterfaceState; code: ModelCode }): ReactNode {
  const { model, store } = useModel(connection)
  const task = useTask()
  const { clientWidgets } = model
  const missing = useMemo(() => missingTags(code.program?.procedures ?? [], clientWidgets), [code, clientWidgets])
  const tags = clientWidgets.flatMap(tagsOf)

  return (
    <aside className="client-aside" aria-label="Students’ screen">
      <div role="status">
        {missing.length > 0 && (
          <section className="tag-warnings">
            <h2>
              <TriangleAlert aria-hidden /> No widget has {missing.length === 1 ? 'this tag' : 'these tags'}
            </h2>
            <ul className="plain-list" aria-label="Missing tags">
              {missing.map((use) => (
                <li key={use.tag}>
                  <code>{use.tag}</code> {explain(use, tags)}
                </li>
              ))}
            </ul>
          </section>
        )}
      </div>
      <figure className="phone-preview">
        <figcaption>On a phone</figcaption>
        <div className="phone" tabIndex={0}>
          {clientWidgets.length > 0 ? (
            <bale-interface state={state} inert />
          ) : (
            <p className="soft">Students have no screen yet. Add a view, buttons and monitors, and they can join.</p>
          )}
        </div>
      </figure>
      <FileButton onFiles={([file]) => task.run(importClient(file, store))}>
        <FileInput aria-hidden /> Import from a model
      </FileButton>
      <TaskStatus task={task} />
    </aside>
  )
}

function explain({ tag, isSent, procedure }: TagUse, tags: readonly string[]): string {
  const use = isSent ? `is sent to in ${procedure}, which will stop with an error.` : `is awaited in ${procedure}.`
  const alike = tags.find((other) => other.trim().toLowerCase() === tag.trim().toLowerCase())
  return alike ? `${use} A widget has “${alike}”: tags must match exactly.` : use
}
