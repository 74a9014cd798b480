import type { ExperimentDetails } from '@bale/protocol/experiments'

export type ChartKind = 'time' | 'variable' | 'heat'

/** A chart that the experiment has the data for. Without `x`, it is over time. */
export interface ChartChoice {
  kinds: ChartKind[]
  kind: ChartKind
  varied: string[]
  metric: number
  x?: string
  y?: string
}

/** The chart that an address asks for, or the nearest that makes sense. Null if none does. */
export function chooseChart(
  { experiment, variables }: Pick<ExperimentDetails, 'experiment' | 'variables'>,
  asked: URLSearchParams,
): ChartChoice | null {
  const varied = variables.filter(({ varies }) => varies).map(({ name }) => name)
  const kinds: ChartKind[] = []
  if (experiment.runMetricsEveryStep || experiment.runMetricsCondition.trim()) kinds.push('time')
  if (varied.length >= 1) kinds.push('variable')
  if (varied.length >= 2) kinds.push('heat')
  if (kinds.length === 0) return null

  const named = <Name extends string>(field: string, names: Name[]): Name | undefined =>
    names.find((name) => name === asked.get(field))
  const kind = named('chart', kinds) ?? kinds[0]
  const x = kind === 'time' ? undefined : (named('x', varied) ?? varied[0])
  const others = varied.filter((name) => name !== x)
  const y = named('y', others) ?? (kind === 'heat' ? others[0] : undefined)
  const metric = Number(asked.get('metric'))
  return { kinds, kind, varied, metric: metric in experiment.metrics ? metric : 0, x, y }
}
