import type { CommonsModel, VersionProblem } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Loaded } from '../../common/loaded.tsx'
import { Excerpt } from '../../home/open-failure.tsx'
import { paths } from '../../site/paths.ts'
import { ModelPreview } from '../model-marks.tsx'
import { NewVersionLink } from './new-version-link.tsx'
import { useShownModel, useVersion } from './shown-model.ts'
import { Tags } from './tags.tsx'
import { VersionInfo } from './version-info.tsx'

export default function OverviewTab(): ReactNode {
  const shown = useShownModel()
  const { model, number } = shown
  const version = useVersion(shown)
  return (
    <div className="model-overview">
      <aside className="stack" aria-label="About this model">
        <div className="card model-picture">
          <ModelPreview model={model} alt={`Preview of ${model.title}`} />
          {model.previewPending && (
            <p className="row soft small" role="status">
              <span className="spinner" /> Making a preview…
            </p>
          )}
        </div>
        {model.description && <p className="users-text">{model.description}</p>}
        <Tags model={model} />
        <dl className="site-facts small">
          <dt>Licence</dt>
          <dd>{model.license || (model.credits ? 'See the credits' : 'None given')}</dd>
          <dt>Made with</dt>
          <dd>{version.data?.netlogoVersion}</dd>
          <dt>Seen by</dt>
          <dd>{audienceOf(model, 'visibility')}</dd>
          <dt>Changed by</dt>
          <dd>{audienceOf(model, 'changeability')}</dd>
          <dt>Permanent link</dt>
          <dd>
            <Link to={paths.version(model.id, number)}>Version {number}</Link>
          </dd>
        </dl>
        <NewVersionLink model={model} />
      </aside>
      <div className="stack">
        <Loaded query={version} what="the Info tab">
          {({ problem, notes, info }) => (
            <>
              {problem && <CompileProblem problem={problem} />}
              {notes.map((note) => (
                <p key={note} className="site-notice">
                  {note}
                </p>
              ))}
              <VersionInfo id={model.id} number={number} info={info} />
            </>
          )}
        </Loaded>
      </div>
    </div>
  )
}

function audienceOf(model: CommonsModel, right: 'visibility' | 'changeability'): ReactNode {
  const { group, owner } = model
  if (model[right] === 'public') return right === 'visibility' ? 'Everyone' : 'Anyone with an account'
  if (model[right] === 'private') return owner ? 'Its owner' : 'Nobody: fork it'
  return group ? <Link to={paths.group(group.id)}>{group.name}</Link> : 'A group'
}

function CompileProblem({ problem: { message, diagnostic } }: { problem: VersionProblem }): ReactNode {
  return (
    <div className="problem open-failure">
      <strong>This version does not compile</strong>
      <p>{diagnostic?.message ?? message}</p>
      {diagnostic && <Excerpt diagnostic={diagnostic} advice="Mend it there, and save a new version." />}
    </div>
  )
}
