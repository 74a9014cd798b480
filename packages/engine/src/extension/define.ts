import { command as commandSyntax, reporter as reporterSyntax, type Syntax, type SyntaxOptions } from '@bale/lang'
import type { Outcome } from '../values/anonymous.ts'
import type { List, Value } from '../values/value.ts'
import type { Context } from './context.ts'
import type { StoredObject } from './object-store.ts'

export interface PrimitiveOptions extends SyntaxOptions {
  /** A line for the dictionary. */
  about: string
  /**
   * What the optimizer must allow for. `reads` looks only at its inputs and the extension's state. `changes`, the
   * default, may change anything and draw random numbers. `runs-code` may also kill agents, or run code kept from earlier.
   */
  effect?: 'reads' | 'changes' | 'runs-code'
  /** With `reads`, the function's first input is the list that the last `noteWriter` in scope gave, or an empty one. */
  notes?: 'reads' | 'writes'
}

export interface ExtensionPrimitive<State = unknown> {
  kind: Syntax['kind']
  options: PrimitiveOptions
  /** Inputs arrive checked against the syntax, so a function may declare them as narrowly as that allows. */
  run(context: Context<State>, ...inputs: never[]): Value | Outcome | void
}

/** By name, without the extension's prefix. */
export type ExtensionPrimitives<State = unknown> = Readonly<Record<string, ExtensionPrimitive<State>>>

export interface Extension<State = unknown> {
  name: string
  about: string
  primitives: ExtensionPrimitives<State>
  /** Makes the state that one model's primitives share. A process may hold many models. */
  start?(): State
  clearAll?(context: Context<State>): void
  /** Hears of every call of one of the model's procedures, which makes them slower. */
  procedureWatcher?: { enter(context: Context<State>, name: string): void; leave(context: Context<State>): void }
  /** Frees what the model holds outside itself. */
  close?(context: Context<State>): void
  /** An object of the extension's stored type, for `import-world` to fill. */
  emptyObject?(context: Context<State>): StoredObject
  /** Reads `{{name:typeName text}}`, for values that are exported whole. */
  readObject?(context: Context<State>, typeName: string, text: string): Value
}

export function defineExtension<State = unknown>(extension: Extension<State>): Extension<State> {
  return extension
}

/** A command that ends by running an anonymous command may return its outcome, so that `stop` reaches the caller. */
export function command<State>(
  options: PrimitiveOptions,
  run: (context: Context<State>, ...inputs: never[]) => Outcome | void,
): ExtensionPrimitive<State> {
  return { kind: 'command', options, run }
}

/** `returns` is a promise: the optimizer drops checks on the strength of it. An extension's own values are `any`. */
export function reporter<State>(
  options: PrimitiveOptions & { returns: string },
  run: (context: Context<State>, ...inputs: never[]) => Value,
): ExtensionPrimitive<State> {
  return { kind: 'reporter', options, run }
}

/** A command that takes the notes in scope first, and gives new ones. They last to the end of the procedure or `ask`. */
export function noteWriter<State>(
  options: PrimitiveOptions,
  run: (context: Context<State>, notes: List, ...inputs: never[]) => List,
): ExtensionPrimitive<State> {
  return { kind: 'command', options: { ...options, notes: 'writes' }, run }
}

/** How each of an extension's primitives is written, under its full name. */
export function syntaxOf({ name: prefix, primitives }: Extension): Syntax[] {
  return Object.entries(primitives).map(([name, { kind, options }]) => {
    const aliases = options.aliases?.replace(/\S+/g, (alias) => `${prefix}:${alias}`)
    return kind === 'command'
      ? commandSyntax(`${prefix}:${name}`, { ...options, aliases })
      : reporterSyntax(`${prefix}:${name}`, { returns: 'any', ...options, aliases })
  })
}
