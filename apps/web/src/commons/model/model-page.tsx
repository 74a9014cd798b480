import { api, type CommonsModel } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, NavLink, Outlet, useParams } from 'react-router'
import { PersonLink } from '../../accounts/person.tsx'
import { useApi } from '../../common/api.ts'
import { LoadedPage } from '../../common/loaded-page.tsx'
import { When } from '../../common/when.tsx'
import { counted } from '../../common/wording.ts'
import { paths } from '../../site/paths.ts'
import { FolderTrail } from '../browse/folder-trail.tsx'
import { ModelBadges } from '../model-marks.tsx'
import { DownloadMenu, ForkButton, RecommendButton } from './model-actions.tsx'
import './model.css'
import { HostButton, RunButton } from './room-buttons.tsx'
import { CHECK_POLL_MS, type ShownModel } from './shown-model.ts'

export default function ModelPage(): ReactNode {
  const { id = '', n } = useParams()
  const model = useApi(
    api.model,
    { params: { id } },
    {
      refetchInterval: ({ state: { data } }) => (data?.previewPending || data?.status === 'unchecked') && CHECK_POLL_MS,
    },
  )
  return (
    <LoadedPage query={model} noun="model">
      {(found) => <ModelFrame key={id} model={found} pinned={n === undefined ? undefined : Number(n)} />}
    </LoadedPage>
  )
}

function ModelFrame({ model, pinned }: { model: CommonsModel; pinned?: number }): ReactNode {
  const shown: ShownModel = { model, number: pinned ?? model.version }
  const exists = Number.isInteger(shown.number) && shown.number >= 1 && shown.number <= model.version
  return (
    <div className="site-page">
      <title>{`${model.title} · Bale`}</title>
      <header className="stack">
        <div className="stack tight">
          <div className="row model-title">
            <h1>{model.title}</h1>
            <ModelBadges model={model} />
          </div>
          <Byline model={model} />
        </div>
        {exists && (
          <div className="row model-buttons">
            <RunButton {...shown} className="primary" />
            <HostButton {...shown} />
            <ForkButton {...shown} />
            <DownloadMenu {...shown} />
            <RecommendButton model={model} />
          </div>
        )}
      </header>
      {model.hidden && <p className="problem">An admin has hidden this model. Only its owner and admins can see it.</p>}
      {shown.number !== model.version && (
        <p className="site-notice">
          {exists ? `This is version ${shown.number} of ${model.version}.` : 'This model has no such version.'}{' '}
          <Link to={paths.model(model.id)}>Go to the newest</Link>
        </p>
      )}
      <ModelTabs model={model} pinned={pinned} />
      {exists && <Outlet context={shown} />}
    </div>
  )
}

function Byline({ model }: { model: CommonsModel }): ReactNode {
  const { owner, folder, parent } = model
  return (
    <p className="soft">
      {owner ? <PersonLink person={owner} /> : <FolderTrail folder={folder ?? ''} />} ·{' '}
      {counted(model.version, 'version')}, last saved <When time={model.updatedAt} />
      {parent && (
        <>
          {' · forked from '}
          <Link to={paths.version(parent.modelId, parent.version)}>
            {parent.title}, version {parent.version}
          </Link>
        </>
      )}
    </p>
  )
}

function ModelTabs({ model, pinned }: { model: CommonsModel; pinned?: number }): ReactNode {
  const ofModel = (part: string): string => paths.model(model.id, part)
  const ofVersion = (part: string): string => (pinned ? paths.version(model.id, pinned, part) : ofModel(part))
  const tabs = [
    { label: 'Info', to: ofVersion('') },
    { label: 'Code', to: ofVersion('code') },
    { label: 'Files', to: ofVersion('files') },
    { label: 'History', to: ofModel('history'), count: model.version },
    { label: 'Family', to: ofModel('family'), count: model.forks },
    { label: 'Discussion', to: ofModel('discussion'), count: model.comments },
    { label: 'Experiments', to: ofVersion('experiments') },
    ...(Object.values(model.can).includes(true) ? [{ label: 'Settings', to: ofModel('settings') }] : []),
  ]
  return (
    <nav className="model-tabs" aria-label="This model">
      {tabs.map(({ label, to, count }) => (
        <NavLink key={label} to={to} end={label === 'Info'} preventScrollReset>
          {label} {Boolean(count) && <span>{count}</span>}
        </NavLink>
      ))}
    </nav>
  )
}
