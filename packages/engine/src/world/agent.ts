import type { Link } from './link.ts'
import type { Observer } from './observer.ts'
import type { Patch } from './patch.ts'
import type { Turtle } from './turtle.ts'

// An agent's `kind`. The bit for it in a `KindSet` is `1 << kind`.
export const OBSERVER = 0
export const TURTLE = 1
export const PATCH = 2
export const LINK = 3
export { KIND_NAMES } from '@bale/lang'

export type Agent = Turtle | Patch | Link
export type AgentKind = Agent['kind']

/** Whoever can run code. */
export type Actor = Agent | Observer

/** An agent with a place in the world. */
export type Located = Turtle | Patch

/** The field that holds a declared variable. Each model gets subclasses with these fields, so their shape is fixed. */
export type VariableField = `v${number}`

export function fieldOf(variable: { index: number }): VariableField {
  return `v${variable.index}`
}
