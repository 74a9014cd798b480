/** What the pages call an experiment's code, both where it is written and where a run reports an error in it. */
export const CODE_LABELS = {
  preExperiment: 'Pre-experiment commands',
  setup: 'Setup commands',
  go: 'Go commands',
  exitCondition: 'Stop condition',
  runMetricsCondition: 'Measure when',
  postRun: 'Post-run commands',
  postExperiment: 'Post-experiment commands',
} as const

export type CodeName = keyof typeof CODE_LABELS
