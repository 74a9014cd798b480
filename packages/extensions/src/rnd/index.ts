import {
  agentSetOf,
  defineExtension,
  fail,
  formatValue,
  javaDoubleText,
  limits,
  reporter,
  requireWithinLimit,
  type Agent,
  type AgentSet,
  type AnonymousProcedure,
  type Context,
  type List,
  type ReporterBlock,
  type Value,
} from '@bale/engine/extension'
import { pickDistinct, pickWithRepeats } from './picking.ts'

type Weigher = AnonymousProcedure<Value>

interface Request {
  primitive: string
  count: number
  repeats: boolean
}

function choose<Item extends Value>(
  context: Context,
  request: Request,
  items: readonly Item[],
  weigh: (item: Item) => Value,
): Item[] {
  const count = Math.trunc(request.count)
  if (count < 0) fail(`First input to ${request.primitive} can't be negative.`)
  requireWithinLimit(count, limits.listLength, 'items')
  if (count === 0) return []
  if (items.length < (request.repeats ? 1 : count)) {
    fail(`Requested ${counted(count, 'random item')} from ${counted(items.length, 'candidate')}.`)
  }
  if (!request.repeats && count === items.length) return [...items]
  const weights = items.map((item) => asWeight(weigh(item)))
  return (request.repeats ? pickWithRepeats : pickDistinct)(count, weights, context.random).map((index) => items[index])
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function asWeight(value: Value): number {
  if (typeof value !== 'number') return fail(`Got ${formatValue(value)} as a weight but all weights must be numbers.`)
  return value >= 0 ? value : fail(`Got ${javaDoubleText(value)} as a weight but all weights must be >= 0.0.`)
}

function fromAgents(context: Context, request: Request, agents: AgentSet, weight: ReporterBlock): Agent[] {
  return choose(context, request, context.shuffled(agents), (agent) => context.runAs(agent, weight))
}

function fromList(context: Context, request: Request, items: List, weight: Weigher): Value[] {
  if (weight.inputCount > 1) fail(`Task expected only 1 input but got ${weight.inputCount}.`)
  return choose(context, request, items, (item) => context.run(weight, [item]))
}

const ONE: Request = { primitive: '', count: 1, repeats: true }
const OF_AGENTS = { inputs: 'number agentset number-block', blockRunBy: 'TPL' }
const OF_LIST = { inputs: 'number list anon-reporter', returns: 'list' }

export default defineExtension({
  name: 'rnd',
  about: 'Random choices in which some candidates are likelier than others.',
  primitives: {
    'weighted-one-of': reporter(
      {
        inputs: 'agentset number-block',
        blockRunBy: 'first-input',
        returns: 'agent|nobody',
        about: 'One agent, with a chance in proportion to what it reports.',
      },
      (context, agents: AgentSet, weight: ReporterBlock) =>
        agents.isEmpty() ? null : fromAgents(context, ONE, agents, weight)[0],
    ),
    'weighted-n-of': reporter(
      { ...OF_AGENTS, returns: 'agentset', about: 'So many different agents, chosen by weight.' },
      (context, count: number, agents: AgentSet, weight: ReporterBlock) =>
        agentSetOf(
          agents.kind,
          fromAgents(context, { primitive: 'WEIGHTED-N-OF', count, repeats: false }, agents, weight),
        ),
    ),
    'weighted-n-of-with-repeats': reporter(
      {
        ...OF_AGENTS,
        returns: 'list',
        about: 'A list of so many agents, chosen by weight, in which one may come up again.',
      },
      (context, count: number, agents: AgentSet, weight: ReporterBlock) =>
        fromAgents(context, { primitive: 'WEIGHTED-N-OF-WITH-REPEATS', count, repeats: true }, agents, weight),
    ),
    'weighted-one-of-list': reporter(
      {
        inputs: 'list anon-reporter',
        returns: 'any',
        about: 'One item, with a chance in proportion to what the reporter gives for it.',
      },
      (context, items: List, weight: Weigher) => fromList(context, ONE, items, weight)[0],
    ),
    'weighted-n-of-list': reporter(
      { ...OF_LIST, about: "So many different items, chosen by weight, in the list's order." },
      (context, count: number, items: List, weight: Weigher) =>
        fromList(context, { primitive: 'WEIGHTED-N-OF-LIST', count, repeats: false }, items, weight),
    ),
    'weighted-n-of-list-with-repeats': reporter(
      { ...OF_LIST, about: 'So many items, chosen by weight, of which one may come up again.' },
      (context, count: number, items: List, weight: Weigher) =>
        fromList(context, { primitive: 'WEIGHTED-N-OF-LIST-WITH-REPEATS', count, repeats: true }, items, weight),
    ),
  },
})
