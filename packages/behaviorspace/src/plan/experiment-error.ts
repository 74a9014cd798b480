/** An experiment that describes no list of runs. The message is fit to show a user. */
export class ExperimentError extends Error {
  override readonly name = 'ExperimentError'

  constructor(
    message: string,
    readonly field: 'repetitions' | 'constants' | 'subExperiments',
  ) {
    super(message)
  }
}
