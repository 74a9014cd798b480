import type { CallNode, Local } from '@bale/lang'
import type { Host } from '../host.ts'
import type { Effects } from '../optimize/effects.ts'
import type { Types } from '../optimize/types.ts'
import type { Runtime } from '../runtime.ts'
import { Code } from './code.ts'

/** Gives the code for the function that a call reaches. `takesTurns` asks for its concurrent form. */
export type CalleeResolver = (call: CallNode, takesTurns: boolean) => Code

/** One piece of generated source: a model's procedures, or a snippet. */
export class Unit {
  /** Declared outside the `loop` that holds their `let`, since its passes share them. */
  readonly hoistedLocals = new Set<Local>()
  private readonly localNames = new Map<Local, Code>()
  private nameCount = 0

  constructor(
    readonly runtime: Runtime,
    readonly types: Types,
    readonly effects: Effects,
    readonly callee: CalleeResolver,
    /** Whether the model's procedures are in this unit, so that its types cover them. */
    readonly hasProcedures: boolean,
  ) {}

  get isOptimizing(): boolean {
    return this.runtime.compiler.isOptimizing
  }

  newName(prefix: 't' | 'i' | 'local' | 'loop' | 'block'): Code {
    return Code.identifier(`${prefix}${this.nameCount++}`)
  }

  localName(local: Local): Code {
    let name = this.localNames.get(local)
    if (!name) this.localNames.set(local, (name = this.newName('local')))
    return name
  }
}

/** Runs generated statements, and gives what they return. */
export function evaluateCode(host: Host, code: Code): unknown {
  const { source, table } = code.render()
  return host.compileFunction(['table'], source)(table)
}
