import { urlOf } from '@bale/protocol/api'
import { experimentApi, type ExperimentDetails, type RunDetails } from '@bale/protocol/experiments'
import { literalText } from '@bale/widgets/text'
import { Play } from 'lucide-react'
import { Fragment, type ReactNode } from 'react'
import { ActionButton } from '../../common/action-button.tsx'
import { call, useApi } from '../../common/api.ts'
import { enterRoom } from '../../common/enter-room.ts'
import { FileLink } from '../../common/file-link.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Modal } from '../../common/modal.tsx'
import { CODE_LABELS } from '../field-labels.ts'

/** The number under which the post-experiment commands report. */
export const POST_EXPERIMENT = 0

const PLACES: Record<string, string | undefined> = { ...CODE_LABELS, variables: 'Variables', limit: 'A limit' }

interface RunDialogProps {
  details: ExperimentDetails
  run: number
  onClose: () => void
}

export function RunDialog({ details, run, onClose }: RunDialogProps): ReactNode {
  const params = { id: details.id, run }
  const isRun = run !== POST_EXPERIMENT
  return (
    <Modal
      title={isRun ? `Run ${run}` : CODE_LABELS.postExperiment}
      className="run-dialog"
      onCancel={onClose}
      onSubmit={onClose}
    >
      <Loaded query={useApi(experimentApi.run, { params })} what="the run">
        {(found) => (
          <>
            {isRun && <Figures details={details} run={found} />}
            {found.errors.map(({ where, step, message, stackTrace }, index) => (
              <p key={index} className="problem users-text">
                <strong>
                  {PLACES[where] ?? 'A metric'}, at step {step}:
                </strong>{' '}
                {stackTrace.startsWith(message) ? stackTrace : message}
              </p>
            ))}
            {(found.output || !isRun) && (
              <pre className="run-output" role="log" aria-label="What it printed" tabIndex={0}>
                {found.output || 'Nothing was printed.'}
              </pre>
            )}
            {found.files.map(({ path }) => (
              <FileLink key={path} name={path} url={urlOf(experimentApi.runFile, { params: { ...params, path } })} />
            ))}
          </>
        )}
      </Loaded>
      <div className="dialog-buttons">
        {isRun && (
          <ActionButton
            className="primary"
            icon={<Play aria-hidden />}
            onAct={() => call(experimentApi.replay, { params }).then(enterRoom)}
          >
            Replay this run
          </ActionButton>
        )}
        <button className="button">Close</button>
      </div>
    </Modal>
  )
}

function Figures({ details, run }: { details: ExperimentDetails; run: RunDetails }): ReactNode {
  const figures = [
    ...details.variables.map(({ name }, column) => [name, literalText(run.values[column])]),
    ...details.experiment.metrics.map((metric, index) => [metric, literalText(run.metrics[index] ?? '–')]),
    ['Steps', run.steps],
    ['Seed', run.seed],
    ['Took', `${(run.milliseconds / 1000).toFixed(2)} s`],
  ]
  return (
    <dl className="site-facts">
      {figures.map(([label, value], index) => (
        <Fragment key={index}>
          <dt className="users-text">{label}</dt>
          <dd className="users-text">{value}</dd>
        </Fragment>
      ))}
    </dl>
  )
}
