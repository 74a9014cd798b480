import { aTypeName } from '@bale/lang'
import { raise } from '../errors.ts'
import { LINK, PATCH, TURTLE, type Agent } from '../world/agent.ts'
import { compareLinks } from '../world/link.ts'
import { messageType } from './checks.ts'
import { isAgent, type Value } from './value.ts'

/** Turtles by who number, with the dead first; patches as they are read on a page; links by their ends. */
export function compareAgents(a: Agent, b: Agent): number {
  if (a.kind === TURTLE && b.kind === TURTLE) return (a.dead ? -1 : a.who) - (b.dead ? -1 : b.who)
  if (a.kind === PATCH && b.kind === PATCH) return b.pzcor - a.pzcor || b.pycor - a.pycor || a.pxcor - b.pxcor
  if (a.kind === LINK && b.kind === LINK) return compareLinks(a, b)
  return a.kind - b.kind
}

/** Sorting, unlike `<`, puts -0 before 0. */
export function compareNumbers(a: number, b: number): number {
  return a === 0 && b === 0 ? Number(Object.is(b, -0)) - Number(Object.is(a, -0)) : a - b
}

export function compareStrings(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** Negative, zero or positive; null if the two have no order. */
export function compareValues(a: Value, b: Value): number | null {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b)
  return isAgent(a) && isAgent(b) && a.kind === b.kind ? compareAgents(a, b) : null
}

/** The comparison behind `<`, `>`, `<=` and `>=`. */
export function compareOperands(a: Value, b: Value): number {
  return compareValues(a, b) ?? refuseOperands(a, b)
}

function refuseOperands(a: Value, b: Value): never {
  return raise(
    (operator) =>
      `The ${operator} operator can only be used on two numbers, two strings, or two agents of the same type, ` +
      `but not on ${describePair(a, b)}.`,
  )
}

export function describePair(a: Value, b: Value): string {
  return `${aTypeName(messageType(a))} and ${aTypeName(messageType(b))}`
}
