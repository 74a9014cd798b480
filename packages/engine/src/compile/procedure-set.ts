import type { Procedure } from '@bale/lang'
import type { Effects } from '../optimize/effects.ts'
import type { Types } from '../optimize/types.ts'
import type { Runtime } from '../runtime.ts'
import { Code, commas, js } from './code.ts'
import { emitProcedure } from './functions.ts'
import { Unit } from './unit.ts'

/** A model's procedures, compiled with one view of their types. */
export class ProcedureSet {
  private readonly indexes: ReadonlyMap<Procedure, number>
  private readonly plain: readonly object[]
  private concurrentForms: readonly object[] | null = null

  constructor(
    private readonly runtime: Runtime,
    private readonly procedures: readonly Procedure[],
    private readonly types: Types,
    private readonly effects: Effects,
  ) {
    this.indexes = new Map(procedures.map((procedure, index) => [procedure, index]))
    this.plain = this.compile(false)
  }

  /** The command procedures in the form that takes turns. Few models need them, so they are compiled on first use. */
  get concurrent(): readonly object[] {
    return (this.concurrentForms ??= this.compile(true))
  }

  /** Code that reaches a procedure from another unit. */
  reference(procedure: Procedure, takesTurns: boolean): Code {
    const index = this.indexes.get(procedure)!
    return takesTurns ? js`${this}.concurrent[${index}]` : js`${this.plain[index]}`
  }

  private compile(isConcurrent: boolean): object[] {
    const nameOf = (procedure: Procedure): Code => Code.identifier(`p${this.indexes.get(procedure)}`)
    const unit = new Unit(
      this.runtime,
      this.types,
      this.effects,
      ({ procedure }, takesTurns) =>
        takesTurns === isConcurrent ? nameOf(procedure) : this.reference(procedure, takesTurns),
      true,
    )
    // Constants, unlike function declarations, let the JavaScript compiler bind each call for good.
    const definitions = this.procedures.map((procedure) => {
      const isWanted = !isConcurrent || procedure.syntax.kind === 'command'
      return js`const ${nameOf(procedure)} = ${isWanted ? emitProcedure(unit, procedure, { isConcurrent }) : null};`
    })
    const code = js`${Code.join(definitions, '\n')}\nreturn [${commas(this.procedures.map(nameOf))}];`
    return unit.evaluate(code) as object[]
  }
}
