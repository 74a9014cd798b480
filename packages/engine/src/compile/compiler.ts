import {
  checkSnippet,
  Kind,
  Type,
  type CallNode,
  type Procedure,
  type Program,
  type Snippet,
  type Variable,
  type VariadicNode,
} from '@bale/lang'
import { passNotes } from '../extension/notes.ts'
import { Effects } from '../optimize/effects.ts'
import { findGrowers, type Grower } from '../optimize/growing-lists.ts'
import { InferredTypes, UNKNOWN_TYPES, type Types } from '../optimize/types.ts'
import type { Runtime } from '../runtime.ts'
import { AnonymousProcedure, type AnonymousReporter, type Compiled } from '../values/anonymous.ts'
import type { Value } from '../values/value.ts'
import { js } from './code.ts'
import { foldConstants } from './fold.ts'
import { emitProcedure, type ProcedureOptions } from './functions.ts'
import { apply3dRewrite, applyNetLogoRewrite } from './netlogo-rewrites.ts'
import { ProcedureSet } from './procedure-set.ts'
import { rewriteProcedure } from './rewrite.ts'
import { Unit } from './unit.ts'

/**
 * Applies the rewrites that are part of the language.
 * @throws CompileError if a constant expression fails.
 */
export function normalize(procedure: Procedure, { dialect }: Program): void {
  passNotes(procedure)
  rewriteProcedure(procedure, dialect.is3d ? apply3dRewrite : applyNetLogoRewrite)
  rewriteProcedure(procedure, foldConstants)
}

/** Compiles a model's procedures, and then any code that arrives later. */
export class Compiler {
  readonly growers: ReadonlyMap<Variable, Grower>
  private readonly effects: Effects
  /** Null when the optimizer is off. */
  private readonly inferred: InferredTypes | null
  private specialized: ProcedureSet | null = null
  private general: ProcedureSet | null = null

  /** The program's procedures must have been through `normalize`. */
  constructor(
    private readonly runtime: Runtime,
    private readonly program: Program,
    readonly isOptimizing: boolean,
  ) {
    this.effects = new Effects(program.procedures)
    this.growers = findGrowers(isOptimizing ? program.procedures : [])
    this.inferred = isOptimizing ? new InferredTypes(program.procedures, { inputsFromCalls: true }) : null
  }

  /** @throws CompileError */
  compileProcedures(): ProcedureSet {
    return (this.specialized ??= this.procedureSet(this.inferred ?? UNKNOWN_TYPES))
  }

  /** @throws CompileError */
  check(snippet: Snippet): Procedure {
    const procedure = checkSnippet(this.program, snippet)
    normalize(procedure, this.program)
    return procedure
  }

  /**
   * Compiles a snippet that has been checked. The caller knows what its kind and the options make it return.
   * @throws CompileError
   */
  compile<Result>(procedure: Procedure, options: ProcedureOptions): Compiled<Result> {
    const types = this.isOptimizing ? new InferredTypes([procedure]) : UNKNOWN_TYPES
    const unit = new Unit(
      this.runtime,
      types,
      new Effects([procedure], this.effects),
      (call, takesTurns) => this.proceduresFor(call, types).reference(call.procedure, takesTurns),
      false,
    )
    return unit.evaluate(js`return ${emitProcedure(unit, procedure, options)};`) as Compiled<Result>
  }

  /** A variadic reporter as an anonymous one. It is compiled anew for each number of inputs that it is given. */
  variadicReporter({ syntax, text }: VariadicNode): AnonymousReporter {
    const byArity: Compiled<Value>[] = []
    return new AnonymousProcedure(Type.anonReporter, syntax.minArity, text, (self, myself, ...inputs) => {
      byArity[inputs.length] ??= this.compileCall(text, inputs.length)
      return byArity[inputs.length](self, myself, ...inputs)
    })
  }

  private compileCall(name: string, arity: number): Compiled<Value> {
    const locals = Array.from({ length: arity }, (_, index) => `__input-${index}`)
    const snippet: Snippet = {
      text: [name, ...locals].join(' '),
      kind: 'reporter',
      source: name,
      runBy: Kind.any,
      locals,
    }
    return this.compile(this.check(snippet), { frame: null })
  }

  /** Later code may pass a procedure what the Code tab never does. It then gets a form that assumes nothing of inputs. */
  private proceduresFor({ procedure, inputs }: CallNode, callerTypes: Types): ProcedureSet {
    const inputTypes = inputs.map((input) => callerTypes.of(input))
    if (!this.inferred || this.inferred.accepts(procedure, inputTypes)) return this.compileProcedures()
    return (this.general ??= this.procedureSet(new InferredTypes(this.program.procedures)))
  }

  private procedureSet(types: Types): ProcedureSet {
    return new ProcedureSet(this.runtime, this.program.procedures, types, this.effects)
  }
}
