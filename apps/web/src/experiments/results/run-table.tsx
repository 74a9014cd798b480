import { experimentApi, type ExperimentDetails, type RunSummary } from '@bale/protocol/experiments'
import { literalText } from '@bale/widgets/text'
import { keepPreviousData } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { useApi } from '../../common/api.ts'
import { Badge } from '../../common/badge.tsx'
import { Empty } from '../../common/empty.tsx'
import { CheckField } from '../../common/fields.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Section } from '../../common/page.tsx'
import { Pager, usePageNumber } from '../../common/pager.tsx'
import { useAddressFields } from '../../common/use-address-fields.ts'
import { TableFrame } from '../table-frame.tsx'
import { POST_EXPERIMENT, RunDialog } from './run-dialog.tsx'
import { useInStep } from './use-in-step.ts'

const RUNS_ON_PAGE = 15

export function RunTable({ details }: { details: ExperimentDetails }): ReactNode {
  const { id, failedCount, status, experiment } = details
  const [search, setFields] = useAddressFields()
  const [opened, setOpened] = useState<number>()
  const onlyFailed = failedCount > 0 && search.has('failed')
  const query = { page: usePageNumber(), perPage: RUNS_ON_PAGE, failed: onlyFailed || undefined }
  const runs = useInStep(
    useApi(experimentApi.runs, { params: { id }, query }, { placeholderData: keepPreviousData }),
    details,
  )

  const actions = (
    <>
      {failedCount > 0 && (
        <CheckField
          label="Only the failed runs"
          checked={onlyFailed}
          onChange={({ target }) => setFields({ failed: target.checked ? 'yes' : '' })}
        />
      )}
      {status === 'finished' && experiment.postExperiment.trim() && (
        <button className="button" onClick={() => setOpened(POST_EXPERIMENT)}>
          Post-experiment output
        </button>
      )}
    </>
  )
  return (
    <Section title="Runs" hint="With each one’s last measurement. Open a run to replay it." actions={actions}>
      <Loaded query={runs} what="the runs">
        {(page) =>
          page.total === 0 ? (
            <Empty title="No run has ended yet">Each appears here as it ends.</Empty>
          ) : (
            <>
              <Runs details={details} runs={page.runs} onOpen={setOpened} />
              <Pager of={page} keepsScroll />
            </>
          )
        }
      </Loaded>
      {opened !== undefined && <RunDialog details={details} run={opened} onClose={() => setOpened(undefined)} />}
    </Section>
  )
}

interface RunsProps {
  details: ExperimentDetails
  runs: RunSummary[]
  onOpen: (run: number) => void
}

function Runs({ details: { variables, experiment }, runs, onOpen }: RunsProps): ReactNode {
  const varied = variables.filter(({ varies }) => varies).map(({ name }) => name)
  const cellsOf = ({ values, steps, metrics }: RunSummary): string[] => [
    ...values.filter((_, column) => variables[column].varies).map(literalText),
    String(steps),
    ...experiment.metrics.map((_, index) => literalText(metrics[index] ?? '–')),
  ]
  return (
    <TableFrame label="Runs" className="number-table">
      <thead>
        <tr>
          {['Run', ...varied, 'Steps', ...experiment.metrics].map((heading, column) => (
            <th key={column} scope="col" title={heading}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <tr key={run.run}>
            <th scope="row">
              <button className="link-button" aria-haspopup="dialog" onClick={() => onOpen(run.run)}>
                Run {run.run}
              </button>{' '}
              {run.errors.length > 0 &&
                (run.failed ? <Badge tone="bad">Failed</Badge> : <Badge tone="warning">Error</Badge>)}
            </th>
            {cellsOf(run).map((text, column) => (
              <td key={column}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  )
}
