import { formatValue, RuntimeError, type Workspace } from '@bale/engine'
import { boundsOf, resizeWorld, type Bounds } from '@bale/engine/experiments'
import type { Literal } from '@bale/model'
import { SEED_VARIABLE } from '../plan/seeds.ts'

interface Axis {
  min: keyof Bounds
  max: keyof Bounds
}

const X: Axis = { min: 'minPxcor', max: 'maxPxcor' }
const Y: Axis = { min: 'minPycor', max: 'maxPycor' }
const Z: Axis = { min: 'minPzcor', max: 'maxPzcor' }

const SIZE_VARIABLES = new Map<string, [Axis, keyof Axis | 'length']>([
  ['min-pxcor', [X, 'min']],
  ['max-pxcor', [X, 'max']],
  ['world-width', [X, 'length']],
  ['min-pycor', [Y, 'min']],
  ['max-pycor', [Y, 'max']],
  ['world-height', [Y, 'length']],
  ['min-pzcor', [Z, 'min']],
  ['max-pzcor', [Z, 'max']],
  ['world-depth', [Z, 'length']],
])

/**
 * Gives a run its values: the world's size and the seed first, then the globals.
 * @throws RuntimeError
 */
export function applyValues(workspace: Workspace, variables: readonly string[], values: readonly Literal[]): void {
  const bounds = boundsOf(workspace)
  variables.forEach((variable, column) => {
    const name = variable.toLowerCase()
    if (name === SEED_VARIABLE) workspace.world.mainRandom.seed(wholeNumber(variable, values[column]))
    else if (isSpecial(bounds, name)) setSize(bounds, variable, wholeNumber(variable, values[column]))
  })
  resizeWorld(workspace, bounds)
  variables.forEach((variable, column) => {
    if (isSpecial(bounds, variable.toLowerCase())) return
    if (!canVary(workspace, variable)) throw new RuntimeError(`Global variable does not exist:\n${variable}`)
    workspace.setGlobal(variable, values[column])
  })
}

export function canVary(workspace: Workspace, variable: string): boolean {
  const name = variable.toLowerCase()
  const isGlobal = workspace.runtime.program.variables.observer.some((global) => global.name === name)
  return isGlobal || isSpecial(boundsOf(workspace), name)
}

export function sizeVariablesOf(workspace: Workspace): string[] {
  return [...SIZE_VARIABLES.keys()].filter((name) => isSpecial(boundsOf(workspace), name))
}

function isSpecial(bounds: Bounds, name: string): boolean {
  const axis = SIZE_VARIABLES.get(name)?.[0]
  return name === SEED_VARIABLE || (axis !== undefined && axis.min in bounds)
}

function setSize(bounds: Bounds, variable: string, value: number): void {
  const [axis, part] = SIZE_VARIABLES.get(variable.toLowerCase())!
  if (part !== 'length') {
    bounds[axis[part]] = value
    return
  }
  const [min = 0, max = 0] = [bounds[axis.min], bounds[axis.max]]
  const isCentred = min === -max
  if (value < 1 || (isCentred && value % 2 === 0)) refuse(variable, value)
  // An origin that is neither in the middle nor at an edge leaves the axis as it is.
  if (isCentred) [bounds[axis.min], bounds[axis.max]] = [(1 - value) / 2, (value - 1) / 2]
  else if (min === 0) bounds[axis.max] = value - 1
  else if (max === 0) bounds[axis.min] = 1 - value
}

function wholeNumber(variable: string, value: Literal): number {
  return typeof value === 'number' ? Math.trunc(value) + 0 : refuse(variable, value)
}

function refuse(variable: string, value: Literal): never {
  throw new RuntimeError(`You cannot set ${variable} to ${formatValue(value, 'readable')}`)
}
