import { experimentApi } from '@bale/protocol/experiments'
import type { ReactNode } from 'react'
import { Link, useNavigate } from 'react-router'
import { SignedIn } from '../accounts/signed-in.tsx'
import { useApi } from '../common/api.ts'
import { Empty } from '../common/empty.tsx'
import { Loaded } from '../common/loaded.tsx'
import { Page, Section } from '../common/page.tsx'
import { usePageNumber } from '../common/pager.tsx'
import { ModelChooser } from '../commons/save/model-chooser.tsx'
import { paths } from '../site/paths.ts'
import { ExperimentList } from './experiment-list.tsx'
import { pollInterval } from './progress.tsx'

export default function MyExperimentsPage(): ReactNode {
  return <SignedIn to="run experiments">{() => <MyExperiments />}</SignedIn>
}

function MyExperiments(): ReactNode {
  const navigate = useNavigate()
  const mine = useApi(
    experimentApi.mine,
    { query: { page: usePageNumber() } },
    { refetchInterval: ({ state }) => pollInterval(state.data?.experiments ?? []) },
  )
  return (
    <Page title="My experiments" lead="They run on the server, so you can close this page and come back.">
      <Loaded query={mine} what="your experiments">
        {(page) =>
          page.total === 0 ? (
            <Empty title="No experiments yet">
              An experiment runs a model many times over, with the settings that you choose. Find a model below, or{' '}
              <Link to={paths.upload}>upload your own</Link>.
            </Empty>
          ) : (
            <Section title="Queued so far">
              <ExperimentList page={page} />
            </Section>
          )
        }
      </Loaded>
      <Section title="New experiment">
        <ModelChooser
          label="Find the model to run"
          onChoose={({ id }) => void navigate(paths.model(id, 'experiments'))}
        />
      </Section>
    </Page>
  )
}
