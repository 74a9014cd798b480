import type { ReplyOf } from '@bale/protocol/api'
import type { experimentApi, ExperimentSummary } from '@bale/protocol/experiments'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PersonLink } from '../accounts/person.tsx'
import { Badge } from '../common/badge.tsx'
import { Pager } from '../common/pager.tsx'
import { When } from '../common/when.tsx'
import { paths } from '../site/paths.ts'
import './experiments.css'
import { Progress } from './progress.tsx'

export function ExperimentList({ page }: { page: ReplyOf<typeof experimentApi.mine> }): ReactNode {
  return (
    <>
      <ul className="ruled-list experiment-list" aria-label="Experiments">
        {page.experiments.map((experiment) => (
          <li key={experiment.id}>
            <div>
              <div className="row">
                <Link to={paths.experiment(experiment.id)}>
                  <strong>{experiment.name}</strong>
                </Link>
                {experiment.shared && <Badge>Shared</Badge>}
              </div>
              <p className="soft small">
                <Provenance of={experiment} />
              </p>
            </div>
            <Progress of={experiment} />
          </li>
        ))}
      </ul>
      <Pager of={page} keepsScroll />
    </>
  )
}

/** On what an experiment was run, by whom and when. */
export function Provenance({ of: { model, owner, createdAt } }: { of: ExperimentSummary }): ReactNode {
  return (
    <>
      <Link to={paths.version(model.modelId, model.version)}>
        {model.title}, version {model.version}
      </Link>{' '}
      · <PersonLink person={owner} /> · <When time={createdAt} />
    </>
  )
}
