import { commas, js } from '../compile/code.ts'
import { emitPeek } from '../compile/variables.ts'
import { raise } from '../errors.ts'
import { limits, requireWithinLimit } from '../limits.ts'
import { numberText } from '../math/number-text.ts'
import { requireString } from '../values/checks.ts'
import { DistinctValues, equals, indexOfValue } from '../values/equality.ts'
import { formatValue } from '../values/format.ts'
import { readValue } from '../values/read-value.ts'
import { isAgent, isList, type List, type Value } from '../values/value.ts'
import type { AgentSet } from '../world/agentset.ts'
import { pure, READS, withRuntime, type Options, type Primitives } from './primitive.ts'

// Lists, and strings where a primitive takes both.

type Sequence = List | string

/** An index from 0 up to but not including `limit`. */
function checkedIndex(position: number, sequence: Sequence, limit = sequence.length): number {
  if (position > -1 && position < limit) return position | 0
  const index = numberText(Math.trunc(position))
  if (position <= -1) raise(`${index} isn't greater than or equal to zero.`)
  const noun = typeof sequence === 'string' ? 'string' : 'list'
  return raise(
    `Can't find element ${index} of the ${noun} ${formatValue(sequence)}, which is only of length ${sequence.length}.`,
  )
}

function requireItems(sequence: Sequence): void {
  if (sequence.length === 0) raise(typeof sequence === 'string' ? 'String is empty.' : 'List is empty.')
}

function shortened(sequence: Sequence, start: number, end: number): Sequence {
  if (sequence.length > 0) return sequence.slice(start, end)
  return raise((name) =>
    typeof sequence === 'string'
      ? `${name} got an empty string as input.`
      : `${name.toUpperCase()} got an empty list as input.`,
  )
}

function spliced(sequence: Sequence, index: number, removed: number, item: Value): Sequence {
  if (typeof sequence !== 'string') return sequence.toSpliced(index, removed, item)
  return sequence.slice(0, index) + requireString(item) + sequence.slice(index + removed)
}

function section(sequence: Sequence, from: number, to: number): Sequence {
  const start = Math.trunc(from)
  const end = Math.trunc(to)
  if (start < 0) raise(`${numberText(start)} is less than zero.`)
  if (end < start) raise(`${numberText(end)} is less than ${numberText(start)}.`)
  if (end <= sequence.length) return sequence.slice(start, end)
  if (typeof sequence === 'string')
    raise(`${numberText(end)} is too big because the string "${sequence}" only has length ${sequence.length}.`)
  return raise(`${numberText(end)} is greater than the length of the input list (${sequence.length}).`)
}

function isMember(item: Value, collection: Sequence | AgentSet): boolean {
  if (typeof collection === 'string') return collection.includes(requireString(item))
  return isList(collection) ? indexOfValue(collection, item) >= 0 : isAgent(item) && collection.has(item)
}

function position(item: Value, sequence: Sequence): number | false {
  const index = typeof sequence === 'string' ? sequence.indexOf(requireString(item)) : indexOfValue(sequence, item)
  return index >= 0 && index
}

function range(...bounds: number[]): List {
  if (bounds.length > 3) raise('range expects at most three arguments')
  const [start, stop, step = 1] = bounds.length === 1 ? [0, bounds[0]] : bounds
  if (step === 0) raise('The step-size for range must be non-zero.')
  const steps = (stop - start) / step
  // Two units in the last place of slack keep rounding error from adding an item at `stop`.
  const length = steps > 0 ? Math.ceil(steps - 2 * 2 ** (Math.floor(Math.log2(steps)) - 52)) : 0
  requireWithinLimit(Number.isNaN(length) ? Infinity : length, limits.listLength, 'items')
  const items: number[] = []
  for (let index = 0; index < length; index++) items.push(index * step + start)
  return items
}

function sentence(...inputs: Value[]): List {
  // `concat` spreads each input that is a list, and only one level deep.
  return ([] as Value[]).concat(...inputs)
}

const SECOND_INPUT_FIRST: Options = { evaluatesLastFirst: true }

export const listPrimitives: Primitives = {
  list: pure((...items: Value[]) => items, {
    inline: (context, node) => context.constant(js`[${commas(node.inputs.map((input) => context.evaluate(input)))}]`),
  }),
  sentence: pure(sentence),
  word: pure((...parts: Value[]) => parts.reduce<string>((text, part) => text + formatValue(part), '')),
  '__to-string': pure((value: Value) => formatValue(value)),
  range: withRuntime((_runtime, ...bounds: number[]) => range(...bounds), { ...READS, isHeavy: true }),
  'read-from-string': withRuntime((runtime, text: string) => readValue(text, runtime)),

  length: pure((sequence: Sequence) => sequence.length, {
    inline(context, node) {
      const [input] = node.inputs
      const sequence = input.type === 'variable' ? emitPeek(context, input) : context.evaluate(input)
      context.requireType(sequence, context.typeOf(input), node.syntax.inputs[0], node)
      return context.constant(js`${sequence}.length`)
    },
  }),
  'empty?': pure((sequence: Sequence) => sequence.length === 0),
  item: pure((index: number, sequence: Sequence) => sequence[checkedIndex(index, sequence)], {
    // In line, each use learns which kind of array it reads.
    inline(context, node) {
      const [index, sequence] = [context.input(node, 0), context.input(node, 1)]
      context.blame(node)
      const isInside = js`${index} >= 0 && ${index} < ${sequence}.length`
      return context.constant(js`${sequence}[${isInside} ? ${index} | 0 : ${checkedIndex}(${index}, ${sequence})]`)
    },
  }),
  first: pure((sequence: Sequence) => {
    requireItems(sequence)
    return sequence[0]
  }),
  last: pure((sequence: Sequence) => {
    requireItems(sequence)
    return sequence[sequence.length - 1]
  }),
  'member?': pure(isMember, SECOND_INPUT_FIRST),
  position: pure(position, SECOND_INPUT_FIRST),

  'but-first': pure((sequence: Sequence) => shortened(sequence, 1, sequence.length)),
  'but-last': pure((sequence: Sequence) => shortened(sequence, 0, -1)),
  sublist: pure(section),
  substring: pure(section),
  fput: pure((item: Value, list: List) => list.toSpliced(0, 0, item)),
  lput: pure((item: Value, list: List) => list.toSpliced(list.length, 0, item)),
  'insert-item': pure((index: number, sequence: Sequence, item: Value) =>
    spliced(sequence, checkedIndex(index, sequence, sequence.length + 1), 0, item),
  ),
  'replace-item': pure((index: number, sequence: Sequence, item: Value) =>
    spliced(sequence, checkedIndex(index, sequence), 1, item),
  ),
  'remove-item': pure((position: number, sequence: Sequence) => {
    const index = checkedIndex(position, sequence)
    return typeof sequence === 'string' ? spliced(sequence, index, 1, '') : sequence.toSpliced(index, 1)
  }),
  remove: pure((item: Value, sequence: Sequence) =>
    typeof sequence === 'string'
      ? sequence.replaceAll(requireString(item), '')
      : sequence.filter((each) => !equals(item, each)),
  ),
  'remove-duplicates': pure(
    (list: List) => {
      const distinct = new DistinctValues()
      for (const item of list) distinct.indexOf(item)
      return distinct.values
    },
    { isHeavy: true },
  ),
  reverse: pure((sequence: Sequence) =>
    typeof sequence === 'string' ? Array.from(sequence).reverse().join('') : sequence.toReversed(),
  ),
}
