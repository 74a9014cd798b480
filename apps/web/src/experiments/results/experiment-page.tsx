import { experimentApi, type ExperimentDetails } from '@bale/protocol/experiments'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { useApi } from '../../common/api.ts'
import { LoadedPage } from '../../common/loaded-page.tsx'
import { Page } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { ChartSection } from '../charts/chart-section.tsx'
import { Provenance } from '../experiment-list.tsx'
import { pollInterval, Progress } from '../progress.tsx'
import { Definition } from './definition.tsx'
import { DownloadMenu } from './download-menu.tsx'
import { OwnerSection, QueueButtons } from './owner-controls.tsx'
import { RunTable } from './run-table.tsx'

export default function ExperimentPage(): ReactNode {
  const { id = '' } = useParams()
  const query = useApi(
    experimentApi.experiment,
    { params: { id } },
    { refetchInterval: ({ state }) => pollInterval(state.data ? [state.data] : []) },
  )
  return (
    <LoadedPage query={query} noun="experiment">
      {(details) => <Results key={id} details={details} isOutOfTouch={query.isError} />}
    </LoadedPage>
  )
}

function Results({ details, isOutOfTouch }: { details: ExperimentDetails; isOutOfTouch: boolean }): ReactNode {
  const { id, model, canManage, problem } = details
  const actions = (
    <>
      <Link className="button" to={paths.newExperiment(model.modelId, model.version, { like: id })}>
        Edit a copy
      </Link>
      <DownloadMenu details={details} />
    </>
  )
  return (
    <Page title={details.name} lead={<Provenance of={details} />} actions={actions}>
      <div className="card site-section row spread">
        <Progress of={details} />
        {canManage && <QueueButtons details={details} />}
      </div>
      {problem && (
        <p className="problem" role="alert">
          The server has paused it. {problem}
        </p>
      )}
      {isOutOfTouch && (
        <p className="site-notice" role="alert">
          The server cannot be reached just now. No result is lost, and this page will catch up.
        </p>
      )}
      {details.experiment.metrics.length > 0 && <ChartSection details={details} />}
      <RunTable details={details} />
      <Definition details={details} />
      {canManage && <OwnerSection details={details} />}
    </Page>
  )
}
