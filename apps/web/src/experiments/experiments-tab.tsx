import { countRuns, ExperimentError } from '@bale/behaviorspace'
import type { Experiment } from '@bale/model'
import { experimentApi } from '@bale/protocol/experiments'
import { FlaskConical } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { perform, useApi } from '../common/api.ts'
import { Empty } from '../common/empty.tsx'
import { DialogButton } from '../common/form-dialog.tsx'
import { Loaded } from '../common/loaded.tsx'
import { Section } from '../common/page.tsx'
import { usePageNumber } from '../common/pager.tsx'
import { counted } from '../common/wording.ts'
import { type ShownModel, useShownModel } from '../commons/model/shown-model.ts'
import { paths } from '../site/paths.ts'
import { ExperimentList } from './experiment-list.tsx'
import { pollInterval } from './progress.tsx'

/** A tab of a model's page. */
export default function ExperimentsTab(): ReactNode {
  const shown = useShownModel()
  const { id } = shown.model
  const results = useApi(
    experimentApi.ofModel,
    { params: { id }, query: { page: usePageNumber() } },
    { refetchInterval: ({ state }) => pollInterval(state.data?.experiments ?? []) },
  )
  const newLink = (
    <Link className="button primary" to={paths.newExperiment(id, shown.number)}>
      <FlaskConical aria-hidden /> New experiment
    </Link>
  )
  return (
    <>
      <Section title="Results" hint="Your own experiments, and those that others share." actions={newLink}>
        <Loaded query={results} what="the results">
          {(page) =>
            page.total > 0 ? (
              <ExperimentList page={page} />
            ) : (
              <Empty title="No results yet">
                Start a new experiment to run this model many times over, with the settings that you choose.
              </Empty>
            )
          }
        </Loaded>
      </Section>
      <Loaded query={useApi(experimentApi.setups, { params: { id, n: shown.number } })} what="the model’s experiments">
        {({ experiments }) => experiments.length > 0 && <SavedExperiments {...shown} experiments={experiments} />}
      </Loaded>
    </>
  )
}

function SavedExperiments({ model, number, experiments }: ShownModel & { experiments: Experiment[] }): ReactNode {
  const remove = (unwanted: Experiment): Promise<unknown> =>
    perform(experimentApi.saveSetups, {
      params: { id: model.id, n: number },
      body: {
        experiments: experiments.filter((each) => each !== unwanted),
        message: `Remove the experiment “${unwanted.name}”`,
      },
    })
  return (
    <Section title="Saved in the model" hint="Open one to read it, change it or queue it.">
      <ul className="ruled-list">
        {experiments.map((experiment, index) => (
          <li key={index} className="row spread">
            <div>
              <Link to={paths.newExperiment(model.id, number, { saved: index })}>
                <strong>{experiment.name}</strong>
              </Link>
              <p className="soft small">{sizeOf(experiment)}</p>
            </div>
            {model.can.change && number === model.version && (
              <DialogButton
                label="Remove"
                className="compact danger"
                title={`Remove “${experiment.name}”?`}
                action="Remove experiment"
                danger
                onSubmit={() => remove(experiment)}
              >
                <p>The model is saved without it, as version {number + 1}. Results stay.</p>
              </DialogButton>
            )}
          </li>
        ))}
      </ul>
    </Section>
  )
}

function sizeOf(experiment: Experiment): string {
  try {
    return counted(countRuns(experiment), 'run')
  } catch (error) {
    if (error instanceof ExperimentError) return error.message
    throw error
  }
}
