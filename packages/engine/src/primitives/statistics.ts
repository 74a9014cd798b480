import { Type, type PrimitiveNode } from '@bale/lang'
import { agentSource, eachInOrder, eachShuffled } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import { isOfType, type Context } from '../compile/context.ts'
import { is } from '../compile/rewrite.ts'
import { raise } from '../errors.ts'
import { badResult, finite } from '../values/checks.ts'
import { DistinctValues } from '../values/equality.ts'
import { formatValue } from '../values/format.ts'
import type { List } from '../values/value.ts'
import { readOf } from './of.ts'
import { pure, READS, special, type Primitive, type Primitives } from './primitive.ts'

// All of these but `modes` pass over items that are not numbers.

function numbersIn(list: List): number[] {
  return list.filter((item) => typeof item === 'number')
}

function sum(list: List): number {
  let total = 0
  for (let index = 0; index < list.length; index++) {
    const item = list[index]
    if (typeof item === 'number') total += item
  }
  return finite(total)
}

function variance(list: List, name: string, ending: string): number {
  const numbers = numbersIn(list)
  if (numbers.length < 2)
    raise(`Can't find the ${name} of a list without at least two numbers: ${formatValue(list)}${ending}`)
  const mean = sum(numbers) / numbers.length
  return finite(numbers.reduce((total, number) => total + (number - mean) * (number - mean), 0) / (numbers.length - 1))
}

function noNumbers(name: string, list: List, ending: string): never {
  return raise(`Can't find the ${name} of a list with no numbers: ${formatValue(list)}${ending}`)
}

/** The first of the greatest numbers if `sign` is 1, or of the least if it is -1. */
function extremeOf(list: List, sign: number): number {
  let best = NaN
  for (let index = 0; index < list.length; index++) {
    const item = list[index]
    if (typeof item === 'number' && !(item * sign <= best * sign)) best = item
  }
  return Number.isNaN(best) ? noNumbers(sign > 0 ? 'maximum' : 'minimum', list, '') : best
}

function extreme(sign: number, beats: Code): Primitive {
  return pure((list: List) => extremeOf(list, sign), {
    // `max list a b` is how NetLogo code takes the greater of two numbers.
    inline(context, node) {
      const [list] = node.inputs
      if (!is(list, 'list') || list.inputs.length !== 2) return null
      const [a, b] = list.inputs.map((input) => context.evaluate(input))
      const [isNumberA, isNumberB] = [a, b].map((value, index) =>
        isOfType(value, context.typeOf(list.inputs[index]), Type.number),
      )
      context.blame(node)
      return context.constant(
        js`${isNumberA} && ${isNumberB} ? (${b} ${beats} ${a} ? ${b} : ${a}) : ${extremeOf}([${a}, ${b}], ${sign})`,
      )
    },
  })
}

/** For `[ … ] of agents` as the input: goes through its numbers with no list in between. Otherwise null. */
function numbersOf(
  context: Context,
  { inputs: [list] }: PrimitiveNode,
): ((use: (number: Code) => void) => void) | null {
  if (!is(list, 'of') || context.typeOf(list.inputs[1]) & ~Type.agentset) return null
  return (use) =>
    eachShuffled(context, agentSource(context, list, 1), (member) => {
      const value = readOf(member, list)
      context.block(js`if (${isOfType(value, context.typeOf(list.inputs[0]), Type.number)})`, () => use(value))
    })
}

function inlineSum(context: Context, node: PrimitiveNode): Code | null {
  const eachNumber = numbersOf(context, node)
  if (!eachNumber) return null
  const total = context.variable(0)
  eachNumber((number) => context.line(js`${total} += ${number};`))
  return checkedTotal(context, total, node)
}

function checkedTotal(context: Context, total: Code, node: PrimitiveNode): Code {
  context.failIf(js`${total} - ${total} !== 0`, node, js`${badResult}(${total})`)
  return total
}

export const statisticsPrimitives: Primitives = {
  sum: pure(sum, { inline: inlineSum }),
  'sum of neighbors': special((context, node) => {
    const block = node.inputs[1]
    const source = agentSource(context, node, 0)
    const total = context.variable(0)
    eachInOrder(context, source, block, (member) => {
      const value = member.evaluate(block)
      context.requireType(value, context.typeOf(block), Type.number, node)
      context.line(js`${total} += ${value};`)
    })
    return checkedTotal(context, total, node)
  }, READS),
  max: extreme(1, js`>`),
  min: extreme(-1, js`<`),
  mean: pure((list: List) => {
    let count = 0
    for (let index = 0; index < list.length; index++) if (typeof list[index] === 'number') count++
    return count > 0 ? sum(list) / count : noNumbers('mean', list, '.')
  }),
  median: pure((list: List) => {
    const sorted = Float64Array.from(numbersIn(list)).sort()
    if (sorted.length === 0) noNumbers('median', list, '.')
    const middle = sorted.length >> 1
    return sorted.length % 2 === 1 ? sorted[middle] : sorted[middle - 1] / 2 + sorted[middle] / 2
  }),
  variance: pure((list: List) => variance(list, 'variance', '.')),
  'standard-deviation': pure((list: List) => Math.sqrt(variance(list, 'standard deviation', ''))),
  modes: pure((list: List) => {
    const distinct = new DistinctValues()
    const counts: number[] = []
    for (const item of list) {
      const index = distinct.indexOf(item)
      counts[index] = (counts[index] ?? 0) + 1
    }
    const most = counts.reduce((a, b) => Math.max(a, b), 0)
    return distinct.values.filter((_, index) => counts[index] === most)
  }),
}
