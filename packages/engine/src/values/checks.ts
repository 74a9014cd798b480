import { aTypeName, kindNames, Type, typeName, type KindSet, type TypeSet } from '@bale/lang'
import { raise, RuntimeError } from '../errors.ts'
import { numberText } from '../math/number-text.ts'
import { KIND_NAMES, type Actor, type Agent } from '../world/agent.ts'
import { formatValue } from './format.ts'
import { isNobody, typeOf, type Value } from './value.ts'

// The runtime errors that many primitives share.

export function wrongType(wanted: TypeSet, value: Value): RuntimeError {
  const found = describeValue(value)
  return new RuntimeError(
    (name) => `${name.toUpperCase()} expected input to be ${aTypeName(wanted)} but got ${found} instead.`,
  )
}

/** As messages name a value: `the number 3`. */
export function describeValue(value: Value): string {
  return isNobody(value) ? 'NOBODY' : `the ${typeName(messageType(value))} ${formatValue(value, 'readable')}`
}

/** In messages every agentset is just an agentset. */
export function messageType(value: Value): TypeSet {
  const type = typeOf(value)
  return type & Type.agentset ? Type.agentset : type
}

export function requireNumber(value: Value): number {
  if (typeof value !== 'number') throw wrongType(Type.number, value)
  return value
}

export function requireString(value: Value): string {
  if (typeof value !== 'string') throw wrongType(Type.string, value)
  return value
}

export function wrongAgent(actor: Actor, allowed: KindSet): RuntimeError {
  const names = kindNames(allowed)
  const only = names.length === 1 ? `, only ${withArticle(names[0])}` : ''
  return new RuntimeError(`this code can't be run by ${withArticle(KIND_NAMES[actor.kind])}${only}`)
}

function withArticle(kind: string): string {
  return kind === 'observer' ? 'the observer' : `a ${kind}`
}

export function deadAgent(agent: Agent): RuntimeError {
  return new RuntimeError(`That ${agent.noun} is dead.`)
}

export function requireAlive<Living extends Agent>(agent: Living): Living {
  if (agent.dead) throw deadAgent(agent)
  return agent
}

export function badResult(result: number): RuntimeError {
  return new RuntimeError(
    `math operation produced ${Number.isNaN(result) ? 'a non-number' : 'a number too large for NetLogo'}`,
  )
}

/** NetLogo has no infinities and no NaN. */
export function finite(result: number): number {
  if (result - result !== 0) throw badResult(result)
  return result
}

const LARGEST_EXACT = 2 ** 53

/** Truncates to a whole number that a double holds exactly. Never gives -0. */
export function wholeNumber(value: number): number {
  if (value > LARGEST_EXACT || value < -LARGEST_EXACT) {
    raise(`${numberText(value)} is too large to be represented exactly as an integer in NetLogo`)
  }
  return Math.trunc(value) + 0
}
