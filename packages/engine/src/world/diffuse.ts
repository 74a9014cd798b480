import { typeName, type AgentVariable } from '@bale/lang'
import { raise } from '../errors.ts'
import { spreadInSpace } from '../space/diffuse.ts'
import { messageType } from '../values/checks.ts'
import { formatValue } from '../values/format.ts'
import { isNobody } from '../values/value.ts'
import { NumberColumn } from './column.ts'
import type { Topology } from './topology.ts'
import { getVariable, setVariable } from './variables.ts'
import type { World } from './world.ts'

/** Shares `amount` of each patch's value among its 4 or 8 neighbours, all at once. */
export function diffuse(world: World, variable: AgentVariable, amount: number, neighbors: 4 | 8): void {
  const column = world.columns.get(variable.name)
  const plain = column instanceof NumberColumn && column.isAllNumbers ? column : null
  const before = plain ? plain.save() : readNumbers(world, variable)
  // A built-in variable is written through its setter, which wraps a colour and refuses a coordinate.
  const after = plain && !variable.isBuiltIn ? plain.numbers : before.slice()
  if (world.is3d) spreadInSpace(world, before, after, amount)
  else spread(world.topology, before, after, amount, neighbors === 8)
  if (after === plain?.numbers) return
  for (const patch of world.patches.agents) {
    const value = after[patch.patchIndex]
    if (value !== before[patch.patchIndex]) setVariable(world, patch, variable, value)
  }
}

function readNumbers(world: World, variable: AgentVariable): Float64Array {
  return Float64Array.from(world.patches.agents, (patch) => {
    const value = getVariable(world, patch, variable)
    if (typeof value === 'number') return value
    const found = isNobody(value) ? 'NOBODY' : `the ${typeName(messageType(value))} ${formatValue(value, 'readable')}`
    return raise(
      `${formatValue(patch)} should contain a number in the ${variable.name.toUpperCase()} variable, ` +
        `but contains ${found} instead`,
    )
  })
}

function spread(topology: Topology, old: Float64Array, result: Float64Array, amount: number, diagonals: boolean): void {
  const { width, height } = topology
  for (let row = 0; row < height; row++) {
    const isInnerRow = row > 0 && row < height - 1
    for (let column = 0; column < width; column++) {
      const index = row * width + column
      let mean: number
      if (isInnerRow && column > 0 && column < width - 1) {
        const above = index - width
        const below = index + width
        const sides = sortedSum(old[above], old[index + 1], old[below], old[index - 1])
        mean = diagonals
          ? (sides + sortedSum(old[above + 1], old[below + 1], old[below - 1], old[above - 1])) / 8
          : sides / 4
      } else {
        mean = edgeMean(topology, old, column, row, diagonals)
      }
      const value = old[index] + amount * (mean - old[index])
      if (value !== old[index]) result[index] = value
    }
  }
}

/** A neighbour beyond an edge that does not wrap counts as having the patch's own value. */
function edgeMean(topology: Topology, old: Float64Array, column: number, row: number, diagonals: boolean): number {
  const { width, height, wrapX, wrapY } = topology
  const own = old[row * width + column]
  const west = lineBefore(column, width, wrapX)
  const east = lineAfter(column, width, wrapX)
  const north = lineBefore(row, height, wrapY)
  const south = lineAfter(row, height, wrapY)
  const at = (x: number, y: number): number => (x < 0 || y < 0 ? own : old[y * width + x])
  const sides = sortedSum(at(column, north), at(east, row), at(column, south), at(west, row))
  return diagonals
    ? (sides + sortedSum(at(east, north), at(east, south), at(west, south), at(west, north))) / 8
    : sides / 4
}

function lineBefore(line: number, count: number, wraps: boolean): number {
  return line > 0 || !wraps ? line - 1 : count - 1
}

function lineAfter(line: number, count: number, wraps: boolean): number {
  if (line < count - 1) return line + 1
  // On an axis one patch thick, NetLogo takes that same line for the inner one.
  return wraps || count === 1 ? 0 : -1
}

/** The two smallest added, plus the two largest added, so that the result does not depend on direction. */
function sortedSum(a: number, b: number, c: number, d: number): number {
  const lowOfFirst = a < b ? a : b
  const highOfFirst = a < b ? b : a
  const lowOfSecond = c < d ? c : d
  const highOfSecond = c < d ? d : c
  // Addition commutes, so only which two are the smallest matters.
  const pairsOverlap = lowOfSecond < highOfFirst && lowOfFirst < highOfSecond
  return pairsOverlap ? lowOfFirst + lowOfSecond + (highOfFirst + highOfSecond) : a + b + (c + d)
}
