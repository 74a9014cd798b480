import { formatValue, type Agent, type Value } from '@bale/engine'
import { isAgent, isAgentSet, isList, PATCH, TURTLE } from '@bale/engine/extension'

/** An agent becomes what identifies it, and a value that JSON has no form for becomes its text. */
export function jsonValue(value: Value, is3d: boolean): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (isList(value)) return value.map((item) => jsonValue(item, is3d))
  if (isAgentSet(value)) return value.members().map((agent) => identityOf(agent, is3d))
  if (isAgent(value)) return value.dead ? null : identityOf(value, is3d)
  return formatValue(value)
}

function identityOf(agent: Agent, is3d: boolean): object {
  if (agent.kind === PATCH) return { pxcor: agent.pxcor, pycor: agent.pycor, ...(is3d && { pzcor: agent.pzcor }) }
  const breed = agent.breed.name
  return agent.kind === TURTLE ? { who: agent.who, breed } : { end1: agent.end1.who, end2: agent.end2.who, breed }
}
