import {
  command,
  defineExtension,
  fail,
  isAgent,
  LINK,
  PATCH,
  reporter,
  TURTLE,
  type Agent,
  type AgentSet,
  type Context,
  type ExtensionPrimitive,
  type Value,
} from '@bale/engine/extension'
import { locate, Session } from '../bridge/session.ts'
import { literal, namedList, stringLiteral } from './literals.ts'
import { SCRIPT } from './script.ts'

type R = Context<Session>

/** `code` is in terms of the script's own functions, and gives JSON. */
function evaluate(context: R, code: string): Value {
  if (!context.state.isRunning) context.state.start(context, [locate(context, ['Rscript'])], SCRIPT)
  return context.state.ask(context, code)
}

function perform(context: R, code: string): void {
  evaluate(context, `{ ${code}; "null" }`)
}

const runIn = (place: 'nl.env' | '.GlobalEnv', code: string): string => `run(${stringLiteral(code)}, "${place}")`
const put = (context: R, name: string, code: string): void => perform(context, `put(${stringLiteral(name)}, ${code})`)

/** Turtles by who number, and patches from the top left. */
function inOrder({ world }: R, agents: AgentSet): Agent[] {
  const all: AgentSet = { [TURTLE]: world.turtles, [PATCH]: world.patches, [LINK]: world.links }[agents.kind]
  return all.members().filter((agent) => agents.has(agent))
}

function puttingAgents(form: (list: string) => string, about: string): ExtensionPrimitive<Session> {
  return command(
    { inputs: 'string agent|agentset string*', about },
    (context: R, name: string, agents: Agent | AgentSet, ...variables: string[]) => {
      const members = isAgent(agents) ? [agents] : inOrder(context, agents)
      const columns = variables.map(
        (variable) => [variable, members.map((agent) => context.world.get(agent, variable))] as const,
      )
      put(context, name, form(namedList(columns)))
    },
  )
}

function puttingPairs(form: (list: string) => string, about: string): ExtensionPrimitive<Session> {
  return command({ inputs: 'string string any*', about }, (context: R, name: string, ...inputs: Value[]) => {
    const entries: [string, Value][] = []
    for (let index = 0; index < inputs.length; index += 2) {
      const key = inputs[index]
      if (typeof key !== 'string' || index + 1 === inputs.length)
        fail('Names and values must take turns, and each name must be a string.')
      entries.push([key, inputs[index + 1]])
    }
    put(context, name, form(namedList(entries)))
  })
}

/** R's prompt is the Command Center here, and its plots go to files. */
function advising(about: string): ExtensionPrimitive<Session> {
  return command({ about }, ({ host }) => host.print(`${about}\n`, 'command-center'))
}

const asList = (list: string): string => list
const asFrame = (list: string): string => `frame(${list})`

export default defineExtension<Session>({
  name: 'r',
  about: 'Runs code in a real R process, which starts when it is first needed.',
  start: () => new Session(),
  close: (context) => context.state.stop(context),
  primitives: {
    eval: command({ inputs: 'string', about: "Runs R code in the model's own environment." }, (context, code: string) =>
      perform(context, runIn('nl.env', code)),
    ),
    __evaldirect: command(
      { inputs: 'string', about: "Runs R code in R's global environment." },
      (context, code: string) => perform(context, runIn('.GlobalEnv', code)),
    ),
    get: reporter({ inputs: 'string', returns: 'any', about: 'The value of R code.' }, (context, code: string) =>
      evaluate(context, `to_json(${runIn('nl.env', code)})`),
    ),

    put: command(
      { inputs: 'string any', about: 'Gives an R variable a value.' },
      (context, name: string, value: Value) => put(context, name, literal(value)),
    ),
    putlist: command(
      { inputs: 'string any*', about: 'Makes an R list of the values, named by their places from 0.' },
      (context, name: string, ...values: Value[]) =>
        put(context, name, namedList(values.map((value, index) => [String(index), value]))),
    ),
    putnamedlist: puttingPairs(asList, 'Makes an R list from names and values in turn.'),
    putdataframe: puttingPairs(asFrame, 'Makes a data frame from names and columns in turn.'),
    putagent: puttingAgents(asList, "Makes an R list of the agents' named variables."),
    putagentdf: puttingAgents(asFrame, "Makes a data frame of the agents' named variables."),

    clear: command({ about: 'Removes every R variable.' }, (context) => perform(context, 'clear(TRUE)')),
    clearlocal: command({ about: "Removes the variables of the model's own environment." }, (context) =>
      perform(context, 'clear(FALSE)'),
    ),
    gc: command({ about: 'Has R free its unused memory.' }, (context) => perform(context, 'gc()')),
    stop: command({ about: 'Ends the R process.' }, (context) => context.state.stop(context)),
    interactiveshell: advising(
      'R has no window of its own in Bale. Type r:eval "…" in the Command Center, where R prints too.',
    ),
    setplotdevice: advising(
      'R has no plot window in Bale. Its plots go to Rplots.pdf, or to a file opened with png() or pdf().',
    ),
  },
})
