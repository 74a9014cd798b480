import { command, reporter, type Syntax } from '../syntax.ts'

/** Reserved names whose use is an error. */
export const retired: readonly Syntax[] = [
  command('histogram-from', { inputs: 'agentset number-block' }),
  command('movie-cancel'),
  command('movie-close'),
  command('movie-grab-interface'),
  command('movie-grab-view'),
  command('movie-set-frame-rate', { inputs: 'number' }),
  command('movie-start', { inputs: 'string' }),
  reporter('movie-status', { returns: 'string' }),
  reporter('random-or-random-float', { inputs: 'number', returns: 'number' }),
]
