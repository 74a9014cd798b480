import { experimentApi, type ExperimentDetails } from '@bale/protocol/experiments'
import { lazy, type ReactNode, Suspense } from 'react'
import { useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { SelectField } from '../../common/fields.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Section } from '../../common/page.tsx'
import { useAddressFields } from '../../common/use-address-fields.ts'
import { Waiting } from '../../common/waiting.tsx'
import { useInStep } from '../results/use-in-step.ts'
import { type ChartChoice, type ChartKind, chooseChart } from './chart-choice.ts'
import { ChartNumbers } from './chart-numbers.tsx'
import './charts.css'
import { HeatMap } from './heat-map.tsx'

const LineChart = lazy(() => import('./line-chart.tsx'))

const CATCH_UP_MS = 300
const KIND_NAMES: Record<ChartKind, string> = {
  time: 'Over time',
  variable: 'Against one variable',
  heat: 'Heat map over two',
}

export function ChartSection({ details }: { details: ExperimentDetails }): ReactNode {
  const [search, setFields] = useAddressFields()
  const choice = chooseChart(details, search)
  if (!choice) return null
  const { kinds, kind, varied, metric, x, y } = choice

  const select = (label: string, field: string, value: string, options: string[][]): ReactNode => (
    <SelectField label={label} value={value} onChange={({ target }) => setFields({ [field]: target.value })}>
      {options.map(([each, name = each]) => (
        <option key={each} value={each}>
          {name}
        </option>
      ))}
    </SelectField>
  )
  const metrics = details.experiment.metrics.map((text, index) => [String(index), text])
  const charts = kinds.map((each) => [each, KIND_NAMES[each]])
  const variables = varied.map((name) => [name])
  const others = variables.filter(([name]) => name !== x)

  return (
    <Section title="Chart">
      <div className="chart-controls">
        {select('Metric', 'metric', String(metric), metrics)}
        {select('Shown', 'chart', kind, charts)}
        {x && select('Across', 'x', x, variables)}
        {kind === 'heat' && select('Up', 'y', y ?? '', others)}
        {kind !== 'heat' &&
          others.length > 0 &&
          select('A line for each', 'y', y ?? '', [['', 'No: all in one'], ...others])}
      </div>
      <ChosenChart details={details} choice={choice} />
    </Section>
  )
}

function ChosenChart({ details, choice }: { details: ExperimentDetails; choice: ChartChoice }): ReactNode {
  const { kind, metric, x, y } = choice
  const chart = useApi(
    experimentApi.chart,
    { params: { id: details.id }, query: { metric, x, y } },
    { refetchInterval: ({ state }) => state.data?.complete === false && CATCH_UP_MS },
  )
  const names = { metric: details.experiment.metrics[metric], x: x ?? 'step', y }
  const isOver = details.status === 'finished'
  return (
    <Loaded query={useInStep(chart, details)} what="the chart">
      {({ points, complete }) =>
        points.length === 0 && complete ? (
          <Empty title={isOver ? 'Nothing to chart' : 'Waiting for the first results'}>
            {isOver
              ? 'This metric gave no numbers, or every run failed. The runs below say which.'
              : 'The chart fills in as runs end.'}
          </Empty>
        ) : (
          <Suspense fallback={<Waiting>Drawing the chart…</Waiting>}>
            {kind === 'heat' ? <HeatMap points={points} {...names} /> : <LineChart points={points} {...names} />}
            {!complete && (
              <p className="row soft small" role="status">
                <span className="spinner" /> Adding more runs…
              </p>
            )}
            <ChartNumbers points={points} {...names} />
          </Suspense>
        )
      }
    </Loaded>
  )
}
