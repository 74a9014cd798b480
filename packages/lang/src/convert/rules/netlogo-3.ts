import { primitives } from '../../syntax/primitives.ts'
import type { Call, Expression } from '../calls.ts'
import { namesIn, stringIn } from '../outline.ts'
import { lookUpIn, renamePrimitives, type Rule, type Scene } from '../rule.ts'
import { insert, replace, type Change } from '../source.ts'

const RENAMED = lookUpIn({
  any: 'any?',
  cct: 'cro',
  'create-custom-turtles': 'create-ordered-turtles',
  'get-date-and-time': 'date-and-time',
  'histogram-list': 'histogram',
  'no-label': '""',
  'other-turtles-here': 'other turtles-here',
  'random-int-or-float': 'random-or-random-float',
  'random-n-of': 'n-of',
  'random-one-of': 'one-of',
  'screen-edge-x': 'max-pxcor',
  'screen-edge-y': 'max-pycor',
  'screen-size-x': 'world-width',
  'screen-size-y': 'world-height',
  'user-choice': 'user-one-of',
  'user-choose-directory': 'user-directory',
  'user-choose-file': 'user-file',
  'user-choose-new-file': 'user-new-file',
  'user-yes-or-no': 'user-yes-or-no?',
})

/** `breeds [ants bees]` declared several at once. */
export const breedLists: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: ({ source }) =>
    source.declarations.sections
      .filter(({ keyword }) => keyword.name === 'breeds')
      .map(({ keyword, block }) => {
        const text = namesIn(block)
          .map((name) => `breed [ ${name.text} ]`)
          .join(' ')
        const edits = [replace({ start: keyword.start, end: block.end }, text)]
        return { reason: 'Split breeds [ … ] into one breed declaration each', edits }
      }),
}

export const oldNames: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: (scene) => {
    const plurals = scene.vocabulary.breeds.map((breed) => breed.plural)
    const ofBreeds = new Map(
      plurals.flatMap((plural) => [
        [`create-custom-${plural}`, `create-ordered-${plural}`],
        [`cct-${plural}`, `create-ordered-${plural}`],
        [`other-${plural}-here`, `other ${plural}-here`],
      ]),
    )
    // Link primitives were experimental, and so began with two underscores.
    const promoted = (name: string): string | undefined =>
      /^__.*link/.test(name) && !primitives.has(name) && primitives.has(name.slice(2)) ? name.slice(2) : undefined
    return renamePrimitives(scene, (name) => RENAMED(name) ?? ofBreeds.get(name) ?? promoted(name))
  },
}

export const orderedCreation: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: ({ calls }) =>
    calls('create-turtles').map(({ token }) => ({
      reason: 'Replaced crt and create-… with their ordered forms, which space headings evenly as they did then',
      edits: [replace(token, token.name === 'crt' ? 'cro' : token.name.replace('create-', 'create-ordered-'))],
    })),
}

/** What stands before `[ … ] of agents` in the new form. */
const OF_PREFIXES = new Map([
  ['value-from', ''],
  ['values-from', ''],
  ['turtles-from', 'turtle-set '],
  ['patches-from', 'patch-set '],
])

export const ofSyntax: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: (scene) => [
    ...[...OF_PREFIXES].flatMap(([name, prefix]) => moveBlockBeforeOf(scene, name, prefix)),
    ...scene.calls('-of').map(({ token }) => ({
      reason: 'Rewrote names such as color-of as [color] of',
      edits: [replace(token, `[${token.text.slice(0, -3)}] of`)],
    })),
    ...scene.calls('nsum', 'nsum4').flatMap((call) =>
      call.inputs.map((variable) => ({
        reason: `Rewrote ${call.token.name} as a sum over the neighbors`,
        edits: [replace(call, `(sum [${scene.source.slice(variable)}] of neighbors${call.token.name.slice(4)})`)],
      })),
    ),
  ],
}

/** `name agents [block]` becomes `prefix [block] of agents`. */
export function moveBlockBeforeOf({ source, calls }: Scene, name: string, prefix: string): Change[] {
  return calls(name).flatMap(({ token, inputs }) => {
    const block = inputs.at(1)
    if (block?.type !== 'block') return []
    const start = source.text[block.start - 1] === ' ' ? block.start - 1 : block.start
    const edits = [replace(token, `${prefix}${source.slice(block)} of`), replace({ start, end: block.end }, '')]
    return { reason: `Rewrote ${name} as ${prefix}[ … ] of`, edits }
  })
}

export const colorScales: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: ({ calls }) =>
    calls('rgb', 'hsb').map(({ token, inputs }) => ({
      reason: `Replaced ${token.name} with approximate-${token.name}, and scaled its inputs from 0–1 to 0–255`,
      edits: [
        replace(token, `approximate-${token.name}`),
        ...inputs.flatMap((input) => [insert(input.start, '(255 * '), insert(input.end, ')')]),
      ],
    })),
}

/** Only where a string literal shows that `+` joins text. */
export const addedStrings: Rule = {
  olderThan: '4.0-PREVIEW',
  changesIn: ({ calls }) => {
    const joins = new Set<Expression>()
    const isText = (input: Expression): boolean =>
      joins.has(input) || (input.type !== 'call' && stringIn(input) !== null)
    for (const call of calls('+')) {
      if (call.inputs.length === 2 && call.inputs.some(isText)) joins.add(call)
    }
    const inner = new Set([...joins].flatMap((join) => (join.type === 'call' ? join.inputs[0] : [])))
    return calls('+')
      .filter((call) => joins.has(call) && !inner.has(call))
      .map((call) => joinWithWord(call, joins))
  },
}

function joinWithWord(chain: Call, joins: Set<Expression>): Change {
  const edits = [insert(chain.start, '(word ')]
  const keepTogether = (operand: Expression): void => {
    if (operand.type === 'call' && operand.syntax.left) edits.push(insert(operand.start, '('), insert(operand.end, ')'))
  }
  let rest: Expression = chain
  for (; rest.type === 'call' && joins.has(rest); rest = rest.inputs[0]) {
    edits.push(replace(rest.token, ''))
    keepTogether(rest.inputs[1])
  }
  keepTogether(rest)
  return { reason: 'Replaced + with word where it joins strings', edits: [...edits, insert(chain.end, ')')] }
}
