import { Type, type TypeSet } from '@bale/lang'
import type { Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import type { AnonymousProcedure } from './anonymous.ts'
import type { ExtensionObject } from './extension-object.ts'

/** Lists are never changed once made, so they are freely shared. */
export type List = readonly Value[]

/** Anything that a NetLogo variable can hold. `null` is `nobody`. */
export type Value = number | boolean | string | null | List | Agent | AgentSet | AnonymousProcedure | ExtensionObject

export const isList = Array.isArray as (value: Value) => value is List

export function typeOf(value: Value): TypeSet {
  if (typeof value === 'number') return Type.number
  if (typeof value === 'string') return Type.string
  if (typeof value === 'boolean') return Type.boolean
  if (value === null) return Type.nobody
  return isList(value) ? Type.list : value.type
}

/** Dead agents included. */
export function isAgent(value: Value): value is Agent {
  return (typeOf(value) & Type.agent) !== 0
}

export function isAgentSet(value: Value): value is AgentSet {
  return (typeOf(value) & Type.agentset) !== 0
}

/** A dead agent counts as `nobody`. */
export function isNobody(value: Value): boolean {
  return value === null || (isAgent(value) && value.dead)
}
