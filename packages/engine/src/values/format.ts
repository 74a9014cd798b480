import { quoteString } from '@bale/lang'
import { numberText } from '../math/number-text.ts'
import { PATCH, TURTLE, type Actor, type Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { Breed } from '../world/breed.ts'
import { AnonymousProcedure, anonymousText } from './anonymous.ts'
import { ExtensionObject } from './extension-object.ts'
import { isAgentSet, isList, type Value } from './value.ts'

/** `plain` is what `print` shows, `readable` what `write` shows, and `export` what `export-world` writes. */
export type TextForm = 'plain' | 'readable' | 'export'

export function formatValue(value: Value, form: TextForm = 'plain'): string {
  if (typeof value === 'number') return numberText(value)
  if (typeof value === 'string') return form === 'plain' ? value : quoteString(value)
  if (typeof value === 'boolean') return String(value)
  if (value === null) return 'nobody'
  if (isList(value)) return `[${value.map((item) => formatValue(item, form)).join(' ')}]`
  if (value instanceof AnonymousProcedure) return anonymousText(value.type, value.source)
  if (value instanceof ExtensionObject) return value.text(form)
  if (isAgentSet(value)) return form === 'export' ? exportedSet(value) : describedSet(value)
  if (value.dead) return 'nobody'
  return form === 'export' ? `{${value.name}}` : `(${value.name})`
}

/** How `show` names whoever runs it. */
export function formatActor(actor: Actor): string {
  return actor.kind === 0 ? actor.name : `(${actor.name})`
}

const NOUNS = { 1: ['turtle', 'turtles'], 2: ['patch', 'patches'], 3: ['link', 'links'] } as const

function describedSet(set: AgentSet): string {
  if (set.name !== null) return set.name
  const count = set.count()
  return `(agentset, ${count} ${NOUNS[set.kind][count === 1 ? 0 : 1]})`
}

function exportedSet(set: AgentSet): string {
  if (set instanceof Breed && set.index >= 0) return `{breed ${set.name}}`
  if (set.name !== null) return `{all-${set.name}}`
  return `{${[NOUNS[set.kind][1], ...set.members().map(exportedMember)].join(' ')}}`
}

function exportedMember(agent: Agent): string {
  if (agent.kind === TURTLE) return String(agent.who)
  if (agent.kind === PATCH) return `[${agent.pxcor} ${agent.pycor}]`
  return `[${agent.end1.who} ${agent.end2.who} ${exportedSet(agent.breed)}]`
}
