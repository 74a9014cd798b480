import { Type, wantedType, type PrimitiveNode, type TypeSet } from '@bale/lang'
import type { Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import type { Runtime } from '../runtime.ts'
import type { Value } from '../values/value.ts'

/** What running some code may do, beyond reading the world and failing. One bit each. */
export const Effect = {
  none: 0,
  draws: 1,
  /** Changes anything but a local variable. */
  writes: 2,
  /** May kill the agent that runs it. */
  kills: 4,
  /** May take long, so the code around it must poll. */
  loops: 8,
  /** Depends on which job runs it, or ends that job. */
  usesJob: 16,
  asksConcurrently: 32,
  /** Code that is known only when it runs. */
  unknown: 31,
} as const

export interface Options {
  /** The default is `writes`, which is always safe for a primitive that kills nobody and runs no model code. */
  effects?: number
  /** The types that inputs are checked against when it runs, by position, where they are not the declared ones. */
  accepts?: Readonly<Record<number, TypeSet>> | 'anything'
  /** Passes the breed of a derived name (or `turtles` or `links`) just before the inputs. */
  breed?: 'turtle' | 'link'
  evaluatesLastFirst?: boolean
  /** Whether it may run anonymous procedures that are not among its inputs. */
  runsKeptCode?: boolean
  /** For an extension's primitive: see `passNotes`. */
  notes?: 'reads' | 'writes'
  /** Whether one call can go over the whole world or a long list. */
  isHeavy?: boolean
  /** The same behaviour as generated code, for the optimizer. It gives null to have the function called after all. */
  inline?: (context: Context, node: PrimitiveNode) => Code | null
}

/** Inputs arrive checked against the primitive's syntax, so a function may declare them as narrowly as that allows. */
type Behaviour<Leading extends unknown[]> = (...inputs: [...Leading, ...never[]]) => Value | void

/** Compiles a use of a primitive. A reporter gives the code for its value. */
export type Emitter = (context: Context, node: PrimitiveNode) => Code | void

export type Primitive = Options &
  (
    | { form: 'pure' | 'runtime' | 'self'; behaviour: (...inputs: never[]) => Value | void }
    | { form: 'special'; emit: Emitter }
  )

/** Behaviour by name, as in the syntax table of `@bale/lang`. */
export type Primitives = Readonly<Record<string, Primitive>>

/** A reporter that depends on its inputs alone. With constant inputs it is evaluated while compiling. */
export function pure(behaviour: Behaviour<[]>, options: Options = {}): Primitive {
  return { form: 'pure', behaviour, effects: Effect.none, ...options }
}

/** Called with the runtime, then the inputs. */
export function withRuntime(behaviour: Behaviour<[Runtime]>, options: Options = {}): Primitive {
  return { form: 'runtime', behaviour, ...options }
}

/** Called with the runtime, the running agent, which is of a kind that the syntax allows, and then the inputs. */
export function withSelf(behaviour: Behaviour<[Runtime, never]>, options: Options = {}): Primitive {
  return { form: 'self', behaviour, ...options }
}

/** For a primitive that takes blocks or decides when its inputs are evaluated. */
export function special(emit: Emitter, options: Options = {}): Primitive {
  return { form: 'special', emit, ...options }
}

export const READS: Options = { effects: Effect.none }
export const DRAWS: Options = { effects: Effect.draws }
export const LOOPS: Options = { effects: Effect.loops }
export const KILLS: Options = { effects: Effect.writes | Effect.kills }

/** The type that an input is checked against when the primitive runs. */
export function acceptedType({ accepts }: Primitive, { syntax, inputs }: PrimitiveNode, index: number): TypeSet {
  if (accepts === 'anything' || inputs[index].type === 'reference') return Type.any
  return accepts?.[index] ?? wantedType(syntax, index, inputs.length)
}
