import { formatValue, RuntimeError, type Workspace } from '@bale/engine'
import type { Experiment, ValueSet } from '@bale/model'
import { ExperimentError } from '../plan/experiment-error.ts'
import { countRuns } from '../plan/run-plan.ts'
import { findCodeProblems, type CodeProblem } from './experiment-code.ts'
import { canVary } from './variables.ts'

export type Problem = CodeProblem | { field: ExperimentError['field']; message: string }

/** All that an editor should refuse: what would fail the experiment, or every run with some value. */
export function findProblems(workspace: Workspace, experiment: Experiment): Problem[] {
  const inSets = (field: 'constants' | 'subExperiments', sets: ValueSet[]): Problem[] =>
    sets.flatMap((set) => {
      const message = problemOfSet(workspace, set, sets)
      return message === null ? [] : { field, message }
    })
  return [
    ...planProblems(experiment),
    ...inSets('constants', experiment.constants),
    ...experiment.subExperiments.flatMap((sets) => inSets('subExperiments', sets)),
    ...findCodeProblems(workspace, experiment),
  ]
}

function planProblems(experiment: Experiment): Problem[] {
  try {
    countRuns(experiment)
    return []
  } catch (error) {
    if (!(error instanceof ExperimentError)) throw error
    return [{ field: error.field, message: error.message }]
  }
}

function problemOfSet(workspace: Workspace, set: ValueSet, siblings: ValueSet[]): string | null {
  const name = set.variable.toLowerCase()
  if (!canVary(workspace, name)) return `The model has no global variable called ${set.variable}.`
  if (siblings.find(({ variable }) => variable.toLowerCase() === name) !== set) {
    return `The variable ${set.variable} is listed twice.`
  }
  const constraint = [...workspace.runtime.constraints].find(([global]) => global.name === name)?.[1]
  for (const value of set.type === 'enumerated' ? set.values : [set.first]) {
    try {
      constraint?.check(value)
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error
      return `The variable ${set.variable} cannot be ${formatValue(value, 'readable')}. ${error.message}`
    }
  }
  return null
}
