import { readLiterals } from '../text/literals.ts'
import type { Literal } from '../widgets.ts'
import type { Element } from '../xml/read.ts'
import type { Experiment, ValueSet } from './types.ts'

/** Reads `<experiments>` as NetLogo 6 and before write it, or as NetLogo 7 does. */
export function readExperimentsXml(root: Element): Experiment[] {
  if (root.name !== 'experiments') root.fail('stands where <experiments> should')
  return root.all('experiment').map(readExperiment)
}

function readExperiment(source: Element): Experiment {
  // NetLogo 7 wraps the repeated children.
  const within = (wrapper: string): Element => source.child(wrapper) ?? source
  const limit = source.child('timeLimit')
  return {
    name: source.optional('name') ?? '',
    repetitions: source.integer('repetitions', 1),
    sequentialRunOrder: source.flag('sequentialRunOrder', true),
    runMetricsEveryStep: source.flag('runMetricsEveryStep', source.flag('runMetricsEveryTick', true)),
    preExperiment: source.childText('preExperiment'),
    setup: source.childText('setup'),
    go: source.childText('go'),
    postRun: source.childText('postRun') || source.childText('final'),
    postExperiment: source.childText('postExperiment'),
    timeLimit: limit ? limit.integer('steps', limit.integer('ticks', 0)) : source.integer('timeLimit', 0),
    exitCondition: source.childText('exitCondition'),
    metrics: within('metrics')
      .all('metric')
      .map((metric) => metric.text),
    runMetricsCondition: source.childText('runMetricsCondition'),
    constants: readValueSets(within('constants')),
    subExperiments: within('subExperiments').all('subExperiment').map(readValueSets),
  }
}

function readValueSets(parent: Element): ValueSet[] {
  return parent.children.flatMap((source): ValueSet[] => {
    if (source.name === 'enumeratedValueSet') {
      return [{ type: 'enumerated', variable: source.string('variable'), values: source.all('value').map(readValue) }]
    }
    if (source.name !== 'steppedValueSet') return []
    const [first, step, last] = ['first', 'step', 'last'].map((attribute) => source.number(attribute))
    return [{ type: 'stepped', variable: source.string('variable'), first, step, last }]
  })
}

function readValue(source: Element): Literal {
  const values = readLiterals(source.string('value'), source.line)
  return values.length === 1 ? values[0] : source.fail('must hold exactly one value')
}
