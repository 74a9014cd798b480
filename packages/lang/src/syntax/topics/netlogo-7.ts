import { command, reporter, type Syntax } from '../syntax.ts'

/** New in NetLogo 7. Older models may use these names for themselves, and then theirs win. */
export const netLogo7: readonly Syntax[] = [
  command('auto-plot-x-off'),
  command('auto-plot-x-on'),
  command('auto-plot-y-off'),
  command('auto-plot-y-on'),
  reporter('autoplotx?', { returns: 'boolean' }),
  reporter('autoploty?', { returns: 'boolean' }),
  reporter('home-directory', { returns: 'string' }),
  command('set-topology', { inputs: 'boolean boolean' }),
]
