import {
  command,
  defineExtension,
  formatValue,
  fail,
  isAgent,
  isAgentSet,
  isList,
  isNobody,
  reporter,
  type Context,
  type ExtensionPrimitive,
  type Value,
} from '@bale/engine/extension'
import { locate, Session } from '../bridge/session.ts'
import { SCRIPT } from './script.ts'

type Python = Context<Session>

function send(context: Python, ...request: unknown[]): Value {
  if (!context.state.isRunning) fail('Python is not running. Use PY:SETUP first.')
  return context.state.ask(context, JSON.stringify(request))
}

/** An agent inside an agent's variable is only named, since agents may refer to each other. */
function toPython(context: Python, value: Value, isInAgent = false): unknown {
  if (isNobody(value)) return null
  if (typeof value !== 'object') return value
  if (isList(value)) return value.map((item) => toPython(context, item, isInAgent))
  if (isAgentSet(value) && !isInAgent) return value.members().map((agent) => toPython(context, agent))
  if (isAgentSet(value) && value.name !== null) return value.name.toUpperCase()
  if (!isAgent(value) || isInAgent) return formatValue(value)
  const { world } = context
  return Object.fromEntries(
    world.variablesOf(value).map((name) => [name.toUpperCase(), toPython(context, world.get(value, name), true)]),
  )
}

function pathOf(about: string, ...programs: string[]): ExtensionPrimitive<Session> {
  return reporter({ returns: 'string', about }, (context) => locate(context, programs))
}

export default defineExtension<Session>({
  name: 'py',
  about: 'Runs code in a real Python 3 process.',
  start: () => new Session(),
  close: (context) => context.state.stop(context),
  primitives: {
    setup: command(
      { inputs: 'string string*', defaultArity: 1, about: 'Starts Python anew, from its path and any flags.' },
      (context, ...program: string[]) => context.state.start(context, program, SCRIPT),
    ),
    run: command(
      { inputs: 'string string*', defaultArity: 1, about: 'Runs lines of Python.' },
      (context, ...lines: string[]) => void send(context, 'run', lines.join('\n')),
    ),
    runresult: reporter(
      { inputs: 'string string*', defaultArity: 1, returns: 'any', about: 'The value of a Python expression.' },
      (context, ...lines: string[]) => send(context, 'get', lines.join('\n')),
    ),
    set: command(
      { inputs: 'string any', about: 'Gives a Python variable a value.' },
      (context, name: string, value: Value) => void send(context, 'set', name, toPython(context, value)),
    ),
    python: pathOf('The path of Python, version 3 if it is there.', 'python3', 'python'),
    python2: pathOf('The path of Python 2.', 'python2'),
    python3: pathOf('The path of Python 3.', 'python3'),
  },
})
