import { primitives } from '../syntax/primitives.ts'
import type { Syntax } from '../syntax/syntax.ts'
import { space } from '../syntax/topics/space.ts'
import { Type } from '../syntax/types.ts'
import type { AgentVariable } from '../tree.ts'
import { builtInNames, builtInVariables, RUN_BY } from './built-in-variables.ts'

/** The names that a model has without declaring them. In a 2D model, those of NetLogo 3D are free for its own use. */
export interface Dialect {
  is3d: boolean
  primitives: ReadonlyMap<string, Syntax>
  variables: ReadonlyMap<string, AgentVariable>
  /** Each kind's built-in variables, in the order of an export. */
  variableNames: Record<'turtle' | 'patch' | 'link', readonly string[]>
}

export const dialect2d: Dialect = { is3d: false, primitives, variables: builtInVariables, variableNames: builtInNames }

/** By the variable that they follow. */
const SPATIAL_VARIABLES: Partial<Record<string, string[]>> = {
  heading: ['pitch', 'roll'],
  ycor: ['zcor'],
  pycor: ['pzcor'],
}

const withSpatial = (names: readonly string[]): string[] =>
  names.flatMap((name) => [name, ...(SPATIAL_VARIABLES[name] ?? [])])

function spatialVariables(kind: 'turtle' | 'patch'): [string, AgentVariable][] {
  return withSpatial(builtInNames[kind]).map((name, index) => {
    const added = { owner: kind, name, isBuiltIn: true, breeds: [], type: Type.number, runBy: RUN_BY[kind] }
    return [name, { ...(builtInVariables.get(name) ?? added), index }]
  })
}

export const dialect3d: Dialect = {
  is3d: true,
  primitives: new Map([...primitives, ...space.map((syntax) => [syntax.name, syntax] as const)]),
  variables: new Map([...builtInVariables, ...spatialVariables('turtle'), ...spatialVariables('patch')]),
  variableNames: { ...builtInNames, turtle: withSpatial(builtInNames.turtle), patch: withSpatial(builtInNames.patch) },
}
