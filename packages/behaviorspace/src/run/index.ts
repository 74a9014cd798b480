export { findCodeProblems, type CodeProblem } from './experiment-code.ts'
export { runFresh, type FreshRun } from './fresh-run.ts'
export { Runner, type RunListener, type RunnerOptions } from './runner.ts'
