export { ExperimentSandbox, SandboxEnded, type ExperimentSandboxOptions } from './experiment-sandbox.ts'
export { DEFAULT_RUN_LIMITS, sizeOfRecord } from './messages.ts'
export type { ExperimentSettings, ModelFacts, RunLimits, RunRecord } from './messages.ts'
