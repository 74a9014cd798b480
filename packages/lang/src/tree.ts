import type { SourceRange } from './errors.ts'
import type { Constant } from './lex/token.ts'
import type { KindSet } from './syntax/kinds.ts'
import type { Syntax } from './syntax/syntax.ts'
import type { TypeSet } from './syntax/types.ts'

// The checked tree. Names are resolved and in lower case; `text` is a name as it was typed.

export interface BreedDeclaration {
  kind: 'turtle' | 'link'
  /** Its place among the breeds of its kind. */
  index: number
  plural: string
  singular: string
  directed: boolean
  owns: string[]
}

export interface Local {
  owner: 'local'
  name: string
  /** Whether NetLogo keeps it with the procedure's inputs, where `run` strings and the optimizer's rules see it. */
  isSlot: boolean
  isInput: boolean
}

/** A global or an agent's variable. There is one object for each, so they compare by identity. */
export interface AgentVariable {
  /** Turtles and links share some built-in variables, such as `color`. */
  owner: 'observer' | 'turtle' | 'patch' | 'link' | 'turtle-or-link'
  name: string
  isBuiltIn: boolean
  /** The breeds that own it; empty when every agent of its kind does. */
  breeds: BreedDeclaration[]
  /** Its place among its owner's variables, built-in ones first. */
  index: number
  type: TypeSet
  runBy: KindSet
}

export type Variable = Local | AgentVariable

interface Node {
  range: SourceRange
}

export interface LiteralNode extends Node {
  type: 'literal'
  value: Constant
  /** Absent for a list. */
  text?: string
}

export interface VariableNode extends Node {
  type: 'variable'
  variable: Variable
  text: string
}

/** A variable that is named, not read, as in `diffuse heat 0.5`. */
export interface ReferenceNode extends Node {
  type: 'reference'
  variable: AgentVariable
  text: string
}

export interface PrimitiveNode extends Node {
  type: 'primitive'
  syntax: Syntax
  text: string
  /** Set for a breed-derived name: `create-mice` is `create-turtles` with a breed. */
  breed: BreedDeclaration | null
  /** An infix reporter's left input comes first. An optional block that was left out is absent. */
  inputs: Expression[]
  /** For `run` and `runresult`: the locals in scope, of which a string sees the slots. */
  scope?: readonly Local[]
}

export interface CallNode extends Node {
  type: 'call'
  procedure: Procedure
  text: string
  inputs: Expression[]
}

export interface CommandBlock extends Node {
  type: 'command-block'
  statements: Statement[]
}

export interface ReporterBlock extends Node {
  type: 'reporter-block'
  expression: Expression
  runBy: KindSet
}

export interface AnonymousNode extends Node {
  type: 'anonymous'
  parameters: Local[]
  body: CommandBlock | ReporterBlock
  /** How its inputs were written, which is how they print. */
  form: 'bracketed' | 'bare' | 'no-arrow' | 'concise'
  runBy: KindSet
}

/** The bare name of a variadic reporter, as in `reduce word xs`: it takes however many inputs it is given. */
export interface VariadicNode extends Node {
  type: 'variadic'
  syntax: Syntax
  text: string
}

export type Expression =
  | LiteralNode
  | VariableNode
  | ReferenceNode
  | PrimitiveNode
  | CallNode
  | CommandBlock
  | ReporterBlock
  | AnonymousNode
  | VariadicNode

export interface AssignmentNode extends Node {
  type: 'let' | 'set'
  text: string
  targets: VariableNode[]
  /** Whether the targets were in brackets, and so take the items of a list. */
  isPattern: boolean
  value: Expression
}

export type Command = PrimitiveNode | CallNode | AssignmentNode

export interface Statement {
  command: Command
  /** The agents that may run its block up to and including it. */
  runBy: KindSet
}

export interface Procedure {
  name: string
  syntax: Syntax
  parameters: Local[]
  statements: Statement[]
  runBy: KindSet
  /** Where its name is declared. */
  range: SourceRange
}

/** The nodes directly inside `node`, in source order. */
export function children(node: Expression | Command): readonly (Expression | Command)[] {
  switch (node.type) {
    case 'primitive':
    case 'call':
      return node.inputs
    case 'let':
    case 'set':
      return [node.value]
    case 'command-block':
      return node.statements.map((statement) => statement.command)
    case 'reporter-block':
      return [node.expression]
    case 'anonymous':
      return [node.body]
    default:
      return []
  }
}

/** Calls `visit` on `node` and on every node inside it, parents first. */
export function walk(node: Expression | Command, visit: (node: Expression | Command) => void): void {
  visit(node)
  for (const child of children(node)) walk(child, visit)
}
