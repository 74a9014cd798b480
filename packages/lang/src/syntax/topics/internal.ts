import { command, reporter, type Syntax } from '../syntax.ts'

/** Names that NetLogo reserves for its own machinery. They parse, but no model can run them. */
export const internal: readonly Syntax[] = [
  command('__bench', { inputs: 'number number', runBy: 'O' }),
  reporter('__checksum', { returns: 'string', runBy: 'O' }),
  command('__delete-log-files', { runBy: 'O' }),
  reporter('__dump', { returns: 'string', runBy: 'O' }),
  reporter('__dump-extension-prims', { returns: 'string' }),
  reporter('__dump-extensions', { returns: 'string' }),
  reporter('__dump1', { returns: 'string' }),
  command('__edit', { runBy: 'O' }),
  command('__english', { runBy: 'O', concise: false }),
  command('__experimentstepend', { runBy: 'O' }),
  command('__fire', { runBy: 'O' }),
  command('__foreverbuttonend', { concise: false }),
  command('__git', { inputs: 'string', runBy: 'O', concise: false }),
  command('__life', { runBy: 'O' }),
  command('__pwd', { runBy: 'O' }),
  command('__reload', { runBy: 'O' }),
  command('__reload-extensions'),
  command('__set-error-locale', { inputs: 'string string', runBy: 'O' }),
  command('__spanish', { runBy: 'O' }),
  reporter('__stack-trace', { returns: 'string' }),
  command('__thunk-did-finish'),
  command('__updatemonitor', { inputs: 'any', runBy: 'O' }),
  command('__zip-log-files', { inputs: 'string', runBy: 'O' }),
]
