import { api, type CommonsModel, urlOf, type VersionSummary } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PersonLink } from '../../accounts/person.tsx'
import { perform, useApi } from '../../common/api.ts'
import { Badge } from '../../common/badge.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Section } from '../../common/page.tsx'
import { Pager, usePageNumber } from '../../common/pager.tsx'
import { When } from '../../common/when.tsx'
import { paths } from '../../site/paths.ts'
import { unlessConflict } from '../conflict.tsx'
import { NewVersionLink } from './new-version-link.tsx'
import { RunButton } from './room-buttons.tsx'
import { useShownModel } from './shown-model.ts'

export default function HistoryTab(): ReactNode {
  const { model } = useShownModel()
  const history = useApi(api.versions, { params: { id: model.id }, query: { page: usePageNumber() } })
  const actions = (
    <>
      {model.version > 1 && (
        <Link className="button" to={paths.compare(model.id, 1, model.version)}>
          Compare versions
        </Link>
      )}
      <NewVersionLink model={model} />
    </>
  )
  return (
    <Section title="History" hint="No version is ever changed or lost." actions={actions}>
      <Loaded query={history} what="the history">
        {(page) => (
          <>
            <ol className="ruled-list" aria-label="Versions">
              {page.versions.map((version) => (
                <VersionRow key={version.number} model={model} version={version} />
              ))}
            </ol>
            <Pager of={page} />
          </>
        )}
      </Loaded>
    </Section>
  )
}

function VersionRow({ model, version }: { model: CommonsModel; version: VersionSummary }): ReactNode {
  const { number } = version
  const params = { id: model.id, n: number }
  const isNewest = number === model.version

  async function restore(): Promise<void> {
    const restored = await unlessConflict(perform(api.restoreVersion, { params, body: { base: model.version } }))
    if (!restored) throw new Error('Someone has just saved another version. Cancel to look at it, or restore anyway.')
  }

  return (
    <li className="row spread">
      <div>
        <div className="row">
          <Link to={paths.version(model.id, number)}>
            <strong>Version {number}</strong>
          </Link>
          {isNewest && <Badge tone="good">Newest</Badge>}
          {version.status === 'broken' && <Badge tone="warning">Does not compile</Badge>}
        </div>
        <p className="users-text">{version.message}</p>
        <p className="soft small">
          <PersonLink person={version.author} nobody={model.owner ? 'Someone' : 'Library'} /> ·{' '}
          <When time={version.createdAt} />
        </p>
      </div>
      <div className="row">
        {model.can.change && !isNewest && (
          <DialogButton
            label="Restore"
            className="compact"
            title={`Restore version ${number}?`}
            action="Restore version"
            onSubmit={restore}
          >
            <p>It is saved again as version {model.version + 1}. The versions between stay in the history.</p>
          </DialogButton>
        )}
        {number > 1 && (
          <Link className="button compact" to={paths.compare(model.id, number - 1, number)}>
            Changes
          </Link>
        )}
        <a className="button compact" href={urlOf(api.uploadedFile, { params })} download>
          Download
        </a>
        <RunButton model={model} number={number} className="compact" />
      </div>
    </li>
  )
}
