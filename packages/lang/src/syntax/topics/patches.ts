import { command, reporter, type Syntax } from '../syntax.ts'

export const patches: readonly Syntax[] = [
  command('diffuse', { inputs: 'variable number', runBy: 'O' }),
  command('diffuse4', { inputs: 'variable number', runBy: 'O' }),
  reporter('neighbors', { returns: 'patchset', runBy: 'TP' }),
  reporter('neighbors4', { returns: 'patchset', runBy: 'TP' }),
  reporter('patch', { inputs: 'number number', returns: 'patch|nobody' }),
  reporter('patch-ahead', { inputs: 'number', returns: 'patch', runBy: 'T' }),
  reporter('patch-at', { inputs: 'number number', returns: 'patch|nobody', runBy: 'TP' }),
  reporter('patch-at-heading-and-distance', { inputs: 'number number', returns: 'patch', runBy: 'TP' }),
  reporter('patch-here', { returns: 'patch', runBy: 'T' }),
  reporter('patch-left-and-ahead', { inputs: 'number number', returns: 'patch', runBy: 'T' }),
  reporter('patch-right-and-ahead', { inputs: 'number number', returns: 'patch', runBy: 'T' }),
  reporter('patches', { returns: 'patchset' }),
  reporter('random-pxcor', { returns: 'number' }),
  reporter('random-pycor', { returns: 'number' }),
  reporter('random-xcor', { returns: 'number' }),
  reporter('random-ycor', { returns: 'number' }),
]
