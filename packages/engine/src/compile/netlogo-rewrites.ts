import { primitives, reporter, type Expression, type LiteralNode, type PrimitiveNode, type Syntax } from '@bale/lang'
import { is, type Rewrite } from './rewrite.ts'

// NetLogo's own optimizer changes which random numbers are drawn and which blocks are evaluated. So its rewrites are
// part of the language, and they apply whether or not Bale is optimizing. The names with spaces are theirs alone.

const FILTER = { inputs: 'agentset boolean-block', blockRunBy: 'first-input' }
const OTHER_WITH = reporter('other with', { ...FILTER, returns: 'agentset' })
const ONE_OF_WITH = reporter('one-of with', { ...FILTER, returns: 'agent' })
const ANY_WITH = reporter('any? with', { ...FILTER, returns: 'boolean' })
const ANY_OTHER_WITH = reporter('any? other with', { ...FILTER, returns: 'boolean' })
const SUM_OF_NEIGHBORS = reporter('sum of neighbors', {
  inputs: 'agentset reporter-block',
  blockRunBy: 'P',
  returns: 'number',
})
const PATCH_AT_NEIGHBOR = reporter('patch-at neighbor', { inputs: 'number number', runBy: 'TP', returns: 'patch' })

const REWRITES: Readonly<Record<string, Rewrite>> = {
  with(node) {
    const [agents, block] = node.inputs
    if (is(agents, 'other')) return { ...node, syntax: OTHER_WITH, inputs: [agents.inputs[0], block] }
    return (is(agents, 'patches') && rowOrColumn(node, block)) || node
  },
  other: (node) => absorb(node, 'with', OTHER_WITH) ?? node,
  'one-of': (node) => absorb(node, 'with', ONE_OF_WITH) ?? node,
  'any?': (node) => absorb(node, 'with', ANY_WITH) ?? absorb(node, 'other with', ANY_OTHER_WITH) ?? node,
  sum(node) {
    const [list] = node.inputs
    if (!is(list, 'of')) return node
    const [block, agents] = list.inputs
    const variable =
      block.type === 'reporter-block' && block.expression.type === 'variable' && block.expression.variable
    const applies = variable && variable.owner === 'patch' && (is(agents, 'neighbors') || is(agents, 'neighbors4'))
    return applies ? { ...node, syntax: SUM_OF_NEIGHBORS, inputs: [agents, block] } : node
  },
  '=': compareCount,
  '!=': compareCount,
  '<': compareCount,
  '>': compareCount,
  forward(node) {
    const [distance] = node.inputs
    const isOneJump = isNumber(distance) && distance.value > -1 && distance.value <= 1
    return isOneJump ? { ...node, syntax: primitives.get('jump')! } : node
  },
  'patch-at': (node) =>
    node.inputs.every((offset) => isNumber(offset) && [-1, 0, 1].includes(offset.value))
      ? { ...node, syntax: PATCH_AT_NEIGHBOR }
      : node,
}

export const applyNetLogoRewrite: Rewrite = (node) =>
  Object.hasOwn(REWRITES, node.syntax.name) ? REWRITES[node.syntax.name](node) : node

/** NetLogo 3D leaves out the rules for rows, columns and neighbouring patches. */
export const apply3dRewrite: Rewrite = (node) => {
  const isLeftOut = node.syntax.name === 'patch-at' || (node.syntax.name === 'with' && is(node.inputs[0], 'patches'))
  return isLeftOut ? node : applyNetLogoRewrite(node)
}

function isNumber(node: Expression): node is LiteralNode & { value: number } {
  return node.type === 'literal' && typeof node.value === 'number'
}

/** Merges `node` with its only input. The result keeps the inner name, which is the one that its errors give. */
function absorb(node: PrimitiveNode, innerName: string, syntax: Syntax): PrimitiveNode | null {
  const [inner] = node.inputs
  return is(inner, innerName) ? { ...inner, syntax } : null
}

function rowOrColumn(node: PrimitiveNode, block: Expression): PrimitiveNode | null {
  if (block.type !== 'reporter-block' || !is(block.expression, '=')) return null
  const [left, right] = block.expression.inputs
  for (const [coordinate, value] of [
    [left, right],
    [right, left],
  ]) {
    const name = coordinate.type === 'variable' && coordinate.variable.owner === 'patch' && coordinate.variable.name
    if ((name !== 'pxcor' && name !== 'pycor') || !isFixedDuringFilter(value)) continue
    return { ...node, syntax: primitives.get(name === 'pxcor' ? '__patchcol' : '__patchrow')!, inputs: [value] }
  }
  return null
}

function isFixedDuringFilter(node: Expression): boolean {
  if (node.type !== 'variable') return isNumber(node)
  return node.variable.owner === 'observer' || (node.variable.owner === 'local' && node.variable.isSlot)
}

function compareCount(node: PrimitiveNode): Expression {
  const countIndex = node.inputs.findIndex((input) => is(input, 'count'))
  const count = node.inputs[countIndex]
  const limit = node.inputs[1 - countIndex]
  if (countIndex < 0 || !is(count, 'count') || !isNumber(limit)) return node

  const [agents] = count.inputs
  if (is(agents, 'other') || is(agents, 'other with')) return node
  if (!is(agents, 'with'))
    return { ...node, inputs: node.inputs.with(1 - countIndex, { ...limit, value: Math.trunc(limit.value) }) }

  const operator = node.syntax.name
  if (limit.value !== 0 || operator === (countIndex === 0 ? '<' : '>')) return node
  const any: PrimitiveNode = { ...agents, syntax: ANY_WITH }
  return operator === '=' ? { ...node, syntax: primitives.get('not')!, inputs: [any] } : any
}
