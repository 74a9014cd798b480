import { command, reporter, type Syntax } from '../syntax.ts'

export const system: readonly Syntax[] = [
  reporter('behaviorspace-experiment-name', { returns: 'string' }),
  reporter('behaviorspace-run-number', { returns: 'number' }),
  reporter('date-and-time', { returns: 'string' }),
  command('inspect', { inputs: 'agent' }),
  reporter('netlogo-applet?', { returns: 'boolean' }),
  reporter('netlogo-version', { returns: 'string' }),
  reporter('netlogo-web?', { returns: 'boolean' }),
  command('reset-timer'),
  command('stop-inspecting', { inputs: 'agent' }),
  command('stop-inspecting-dead-agents'),
  reporter('timer', { returns: 'number' }),
  command('__inspect-with-radius', { inputs: 'agent number' }),
  command('__linkcode', { runBy: 'L', concise: false }),
  reporter('__monitorprecision', { inputs: 'any number', returns: 'number', runBy: 'O' }),
  reporter('__nano-time', { returns: 'number' }),
  command('__observercode', { runBy: 'O', concise: false }),
  command('__patchcode', { runBy: 'P', concise: false }),
  reporter('__processors', { returns: 'number' }),
  command('__turtlecode', { runBy: 'T', concise: false }),
]
