import { writeLiteral } from '../text/literals.ts'
import { formatNumber } from '../text/numbers.ts'
import { isOlderThan } from '../version.ts'
import { element, elementIfAny, type Markup } from '../xml/write.ts'
import type { Experiment, ValueSet } from './types.ts'

/** The experiments of a .nlogo file, in the order of children that NetLogo checks for. */
export function experimentsToNlogoXml(experiments: Experiment[], version: string): Markup {
  const postRunName = isOlderThan(version, '6.4-PREVIEW') ? 'final' : 'postRun'
  const toXml = (experiment: Experiment): Markup => {
    const { name, repetitions, sequentialRunOrder, runMetricsEveryStep, timeLimit } = experiment
    const attributes = { name, repetitions, sequentialRunOrder: sequentialRunOrder ? null : false, runMetricsEveryStep }
    return element('experiment', attributes, [
      ...commandsToXml(experiment, postRunName),
      ...(timeLimit === 0 ? [] : [element('timeLimit', { steps: timeLimit })]),
      ...elementIfAny('exitCondition', experiment.exitCondition),
      ...experiment.metrics.map(metricToXml),
      ...elementIfAny('runMetricsCondition', experiment.runMetricsCondition),
      ...experiment.constants.map(valueSetToXml),
      ...experiment.subExperiments.map(subExperimentToXml),
    ])
  }
  return element('experiments', {}, experiments.map(toXml))
}

export function experimentToNlogoxXml(experiment: Experiment): Markup {
  const { name, repetitions, sequentialRunOrder, runMetricsEveryStep, timeLimit } = experiment
  const attributes = { name, repetitions, sequentialRunOrder, runMetricsEveryStep, timeLimit: timeLimit || null }
  return element('experiment', attributes, [
    ...commandsToXml(experiment, 'postRun'),
    ...elementIfAny('exitCondition', experiment.exitCondition),
    ...elementIfAny('runMetricsCondition', experiment.runMetricsCondition),
    ...elementIfAny('metrics', experiment.metrics.map(metricToXml)),
    ...elementIfAny('constants', experiment.constants.map(valueSetToXml)),
    ...elementIfAny('subExperiments', experiment.subExperiments.map(subExperimentToXml)),
  ])
}

function commandsToXml(experiment: Experiment, postRunName: string): Markup[] {
  return [
    ...elementIfAny('preExperiment', experiment.preExperiment),
    ...elementIfAny('setup', experiment.setup),
    ...elementIfAny('go', experiment.go),
    ...elementIfAny(postRunName, experiment.postRun),
    ...elementIfAny('postExperiment', experiment.postExperiment),
  ]
}

function metricToXml(metric: string): Markup {
  return element('metric', {}, metric)
}

function subExperimentToXml(valueSets: ValueSet[]): Markup {
  return element('subExperiment', {}, valueSets.map(valueSetToXml))
}

function valueSetToXml(set: ValueSet): Markup {
  if (set.type === 'enumerated') {
    const values = set.values.map((value) => element('value', { value: writeLiteral(value) }))
    return element('enumeratedValueSet', { variable: set.variable }, values)
  }
  const [first, step, last] = [set.first, set.step, set.last].map(formatNumber)
  return element('steppedValueSet', { variable: set.variable, first, step, last })
}
