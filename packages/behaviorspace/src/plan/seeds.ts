import type { RunPlan } from './run-plan.ts'

export const SEED_VARIABLE = 'random-seed'

/**
 * The seed that a queued run starts from: its value of `random-seed` if the experiment varies that, and otherwise one
 * made from the experiment's seed. The mixing is one to one, so no two runs of an experiment get the same.
 */
export function seedOfRun(plan: RunPlan, experimentSeed: number, run: number): number {
  const column = plan.columnOf(SEED_VARIABLE)
  const given = column < 0 ? null : plan.valuesOf(run)[column]
  return typeof given === 'number' ? given | 0 : mix(mix(experimentSeed) + run)
}

function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35)
  return word ^ (word >>> 16)
}
