/** An experiment's runs, without the engine: cheap enough for a page to import. */
export { ExperimentError } from './plan/experiment-error.ts'
export { countRuns, MAX_RUNS, RunPlan } from './plan/run-plan.ts'
export { seedOfRun } from './plan/seeds.ts'
export type { ValueList } from './plan/value-list.ts'
export type * from './results.ts'
