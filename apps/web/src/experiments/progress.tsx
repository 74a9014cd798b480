import type { ExperimentSummary } from '@bale/protocol/experiments'
import type { ReactNode } from 'react'
import { Badge, type Tone } from '../common/badge.tsx'
import { counted, duration, wholeNumber } from '../common/wording.ts'

const STATUSES: Record<ExperimentSummary['status'], { label: string; tone: Tone; pollMs?: number }> = {
  queued: { label: 'Waiting for a worker', tone: 'warning', pollMs: 1000 },
  running: { label: 'Running', tone: 'warning', pollMs: 1000 },
  // Runs that were under way still come in.
  paused: { label: 'Paused', tone: 'plain', pollMs: 3000 },
  cancelled: { label: 'Cancelled', tone: 'plain' },
  finished: { label: 'Finished', tone: 'good' },
}

/** How soon to ask again about some experiments, if any of them can still move. */
export function pollInterval(experiments: ExperimentSummary[]): number | false {
  const intervals = experiments.flatMap(({ status }) => STATUSES[status].pollMs ?? [])
  return intervals.length > 0 && Math.min(...intervals)
}

export function Progress({ of }: { of: ExperimentSummary }): ReactNode {
  const { status, doneCount, runCount, failedCount, secondsLeft } = of
  return (
    <div className="stack tight">
      <div className="row small">
        <span role="status">
          <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
        </span>
        <span>
          {wholeNumber(doneCount)} of {counted(runCount, 'run')}
        </span>
        {failedCount > 0 && <Badge tone="bad">{wholeNumber(failedCount)} failed</Badge>}
        {secondsLeft !== null && <span className="soft">· about {duration(secondsLeft)} left</span>}
      </div>
      {status !== 'finished' && (
        <progress className="site-progress" aria-label="Runs done" value={doneCount} max={runCount} />
      )}
    </div>
  )
}
