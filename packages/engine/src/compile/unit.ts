import type { CallNode, Local } from '@bale/lang'
import type { Host } from '../host.ts'
import type { Effects } from '../optimize/effects.ts'
import type { Types } from '../optimize/types.ts'
import type { Runtime } from '../runtime.ts'
import { Code, js } from './code.ts'

/** Gives the code for the function that a call reaches. `takesTurns` asks for its concurrent form. */
export type CalleeResolver = (call: CallNode, takesTurns: boolean) => Code

/** One piece of generated source: a model's procedures, or a snippet. */
export class Unit {
  /** Declared outside the `loop` that holds their `let`, since its passes share them. */
  readonly hoistedLocals = new Set<Local>()
  private localNames = new Map<Local, Code>()
  /** Each name that has been given out, and its number. */
  private readonly names = new Map<Code, number>()
  private readonly definitions: Code[] = []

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

  get nameCount(): number {
    return this.names.size
  }

  newName(prefix: 't' | 'i' | 'local' | 'loop' | 'block' | 'frame' | 'f'): Code {
    const name = Code.identifier(`${prefix}${this.names.size}`)
    this.names.set(name, this.names.size)
    return name
  }

  /** Names a local for one declaration. Code that is compiled twice has a name for each time. */
  nameLocal(local: Local): Code {
    const name = this.newName('local')
    this.localNames.set(local, name)
    return name
  }

  localName(local: Local): Code {
    return this.localNames.get(local)!
  }

  /** For a procedure that is compiled in line, perhaps inside itself. */
  keepingLocalNames(emit: () => void): void {
    const outer = new Map(this.localNames)
    emit()
    this.localNames = outer
  }

  /**
   * Moves a function to the top of the unit, unless it uses one of the first `outerNames` names. V8 treats the table's
   * entries as constants only in a function of which there is a single copy.
   */
  hoisted(code: Code, outerNames: number): Code {
    if ([...code.identifiers()].some((name) => (this.names.get(name) ?? Infinity) < outerNames)) return code
    const name = this.newName('f')
    this.definitions.push(js`const ${name} = ${code};`)
    return name
  }

  /** Runs `statements` after the hoisted functions are defined, and gives what they return. */
  evaluate(statements: Code): unknown {
    return evaluateCode(this.runtime.host, Code.join([...this.definitions, statements], '\n'))
  }
}

/** Runs generated statements, and gives what they return. */
export function evaluateCode(host: Host, code: Code): unknown {
  const { source, table } = code.render()
  return host.compileFunction(['table'], source)(table)
}
