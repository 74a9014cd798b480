import { Type } from '@bale/lang'
import { agentSource, eachShuffled } from '../compile/agent-loops.ts'
import { js } from '../compile/code.ts'
import { raise } from '../errors.ts'
import type { Runtime } from '../runtime.ts'
import type { AnonymousReporter } from '../values/anonymous.ts'
import { wrongType } from '../values/checks.ts'
import { compareAgents, compareNumbers, compareStrings, compareValues, describePair } from '../values/order.ts'
import { timSort } from '../values/timsort.ts'
import { isAgent, isList, type List, type Value } from '../values/value.ts'
import type { Actor, Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { shuffled } from '../world/shuffle.ts'
import { DRAWS, Effect, pure, special, type Primitives } from './primitive.ts'

const SHORT_LIST = 16

/** Keeps only the numbers if there are any; else only the strings; else only the agents. */
function sortList(list: List): List {
  const numbers = list.filter((item) => typeof item === 'number')
  // A typed array sorts with no calls back, and puts -0 before 0 too.
  if (numbers.length > SHORT_LIST) return [...new Float64Array(numbers).sort()]
  if (numbers.length > 0) return numbers.sort(compareNumbers)
  const strings = list.filter((item) => typeof item === 'string')
  return strings.length > 0 ? strings.sort(compareStrings) : list.filter(isAgent).sort(compareAgents)
}

function sortBy(
  runtime: Runtime,
  self: Actor,
  myself: Actor | null,
  reporter: AnonymousReporter,
  source: List | AgentSet,
): List {
  reporter.requireInputs(2)
  const comesBefore = (a: Value, b: Value): boolean => {
    const answer = reporter.body(self, myself, a, b)
    if (typeof answer !== 'boolean') throw wrongType(Type.boolean, answer)
    return answer
  }
  const items = isList(source) ? source.slice() : shuffled(source, runtime.world.random)
  runtime.fuel.spend(items.length)
  return timSort(items, (a, b) => (comesBefore(b, a) ? 1 : -Number(comesBefore(a, b))))
}

function sortOn(agents: readonly Agent[], keys: List): List {
  const compare = (a: Value, b: Value): number => {
    if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b)
    return (
      compareValues(a, b) ??
      raise(`SORT-ON works on numbers, strings, or agents of the same type, but not on ${describePair(a, b)}`)
    )
  }
  return timSort(Array.from(agents.keys()), (a, b) => compare(keys[a], keys[b])).map((index) => agents[index])
}

export const sortingPrimitives: Primitives = {
  sort: pure(
    (source: List | AgentSet) => (isList(source) ? sortList(source) : source.members().toSorted(compareAgents)),
    { isHeavy: true },
  ),
  'sort-by': special(
    (context, node) => {
      const { self, myself } = context.around
      const [reporter, source] = [context.input(node, 0), context.input(node, 1)]
      context.blame(node)
      return context.constant(js`${sortBy}(${context.runtime}, ${self.code}, ${myself}, ${reporter}, ${source})`)
    },
    { effects: Effect.draws | Effect.loops },
  ),
  'sort-on': special((context, node) => {
    const source = agentSource(context, node, 1)
    const [agents, keys] = [context.constant(js`[]`), context.constant(js`[]`)]
    eachShuffled(context, source, (member) => {
      context.line(js`${keys}.push(${member.evaluate(node.inputs[0])});`)
      context.line(js`${agents}.push(${member.self.code});`)
    })
    context.blame(node)
    return context.constant(js`${sortOn}(${agents}, ${keys})`)
  }, DRAWS),
}
