import {
  constantType,
  Kind,
  Type,
  wantedType,
  type AgentVariable,
  type AssignmentNode,
  type CallNode,
  type Command,
  type Expression,
  type KindSet,
  type PrimitiveNode,
  type Procedure,
  type Statement,
  type TypeSet,
  type Variable,
  walk,
} from '@bale/lang'
import { kindsIn } from '../compile/context.ts'
import { runsUnknownCode } from './effects.ts'
import { resultType } from './result-types.ts'

/** What each expression may evaluate to. */
export interface Types {
  of(node: Expression): TypeSet
}

/** For when the optimizer is off: every value is checked where it is used. */
export const UNKNOWN_TYPES: Types = { of: () => Type.any }

export interface InferenceOptions {
  /** Takes a procedure's inputs to be what these procedures pass it. Any other caller must ask `accepts` first. */
  inputsFromCalls?: boolean
  /**
   * The starting types of globals and agents' variables, which are then taken to hold only that and what these
   * procedures assign. Later code can break this, so the result is a guess, fit only for choosing a layout.
   */
  guessVariablesFrom?: (variable: AgentVariable) => TypeSet
}

/** Widens the types of variables and results, from nothing, until they cover every assignment and call. */
export class InferredTypes implements Types {
  private readonly nodes = new Map<Expression, TypeSet>()
  private readonly slots = new Map<Variable | Procedure, TypeSet>()
  private readonly members: ReadonlySet<Procedure>
  private hasChanged = true
  private procedure!: Procedure

  constructor(
    procedures: readonly Procedure[],
    private readonly options: InferenceOptions = {},
  ) {
    this.members = new Set(procedures)
    const called = options.inputsFromCalls ? calledIn(procedures) : new Set()
    for (const procedure of procedures) {
      if (!called.has(procedure)) for (const parameter of procedure.parameters) this.widen(parameter, Type.any)
    }
    while (this.hasChanged) {
      this.hasChanged = false
      for (this.procedure of procedures) this.visitStatements(this.procedure.statements, Kind.any)
    }
  }

  of(node: Expression): TypeSet {
    // Code that has no type at all is never reached.
    return this.nodes.get(node) || Type.any
  }

  ofVariable(variable: Variable): TypeSet {
    const assigned = this.slots.get(variable) ?? 0
    if (variable.owner === 'local') return assigned
    const guess = this.options.guessVariablesFrom
    return guess && !variable.isBuiltIn ? assigned | guess(variable) : variable.type
  }

  /** Whether a procedure that was compiled with these types may be called with inputs of those. */
  accepts(procedure: Procedure, inputs: readonly TypeSet[]): boolean {
    return procedure.parameters.every((parameter, index) => (inputs[index] & ~this.ofVariable(parameter)) === 0)
  }

  private widen(slot: Variable | Procedure, type: TypeSet): void {
    const known = this.slots.get(slot) ?? 0
    if ((type & ~known) === 0) return
    this.slots.set(slot, known | type)
    this.hasChanged = true
  }

  private visitStatements(statements: readonly Statement[], kinds: KindSet): void {
    for (const { command, runBy } of statements) this.visitCommand(command, kinds & runBy)
  }

  private visitCommand(command: Command, kinds: KindSet): void {
    if (command.type === 'primitive' || command.type === 'call') this.visit(command, kinds)
    else this.visitAssignment(command, kinds)
  }

  private visitAssignment({ targets, value, isPattern }: AssignmentNode, kinds: KindSet): void {
    const type = this.visit(value, kinds)
    for (const { variable } of targets) this.widen(variable, isPattern ? Type.any : type)
  }

  private visit(node: Expression, kinds: KindSet): TypeSet {
    const type = this.infer(node, kinds)
    this.nodes.set(node, type)
    return type
  }

  private infer(node: Expression, kinds: KindSet): TypeSet {
    switch (node.type) {
      case 'literal':
        return constantType(node.value)
      case 'variable':
        return this.ofVariable(node.variable)
      case 'primitive':
        return this.inferPrimitive(node, kinds)
      case 'call':
        return this.inferCall(node, kinds)
      case 'reporter-block':
        return this.visit(node.expression, kinds & node.runBy)
      case 'command-block':
        this.visitStatements(node.statements, kinds)
        return 0
      case 'anonymous':
        for (const parameter of node.parameters) this.widen(parameter, Type.any)
        this.visit(node.body, node.runBy)
        return node.body.type === 'command-block' ? Type.anonCommand : Type.anonReporter
      case 'variadic':
        return Type.anonReporter
      case 'reference':
        return 0
    }
  }

  private inferCall({ procedure, inputs }: CallNode, kinds: KindSet): TypeSet {
    inputs.forEach((input, index) => this.widen(procedure.parameters[index], this.visit(input, kinds)))
    return this.members.has(procedure) ? (this.slots.get(procedure) ?? 0) : Type.any
  }

  private inferPrimitive(node: PrimitiveNode, kinds: KindSet): TypeSet {
    const { syntax, inputs } = node
    const isBlock = ({ type }: Expression): boolean => type === 'command-block' || type === 'reporter-block'
    const types = inputs.map((input) => (isBlock(input) ? 0 : this.visit(input, kinds)))
    inputs.forEach((input, index) => {
      if (isBlock(input)) types[index] = this.visit(input, blockKinds(node, types, kinds))
    })

    if (syntax.name === 'report') this.widen(this.procedure, types[0])
    // An anonymous command from elsewhere may report anything on this procedure's behalf.
    if (syntax.kind === 'command' && runsUnknownCode(node)) this.widen(this.procedure, Type.any)
    return resultType(node, types, kinds)
  }
}

function blockKinds({ syntax }: PrimitiveNode, inputs: readonly TypeSet[], ownKinds: KindSet): KindSet {
  if (syntax.blockRunBy !== 'first-input') return syntax.blockRunBy ?? ownKinds
  const agents = Type.agent | Type.agentset
  return kindsIn(inputs.find((_, index) => wantedType(syntax, index, inputs.length) & agents) ?? Type.any)
}

function calledIn(procedures: readonly Procedure[]): Set<Procedure> {
  const called = new Set<Procedure>()
  for (const { command } of procedures.flatMap((procedure) => procedure.statements)) {
    walk(command, (node) => node.type === 'call' && called.add(node.procedure))
  }
  return called
}
