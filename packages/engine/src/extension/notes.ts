import {
  Type,
  walk,
  type Command,
  type Expression,
  type Local,
  type PrimitiveNode,
  type Procedure,
  type Statement,
  type Syntax,
  type VariableNode,
} from '@bale/lang'
import { sourceOf } from '../compile/rewrite.ts'
import { behaviourOf } from '../primitives/registry.ts'

// An extension's notes follow the text of the code, as locals do. So they are kept in a hidden local, which each
// procedure, `ask` block and anonymous command starts as a copy of the one around it.

const useOfNotes = (node: Expression | Command): 'reads' | 'writes' | undefined =>
  node.type === 'primitive' ? behaviourOf(node.syntax.name)?.notes : undefined

/** Gives each primitive that uses notes its first input, and makes an assignment of each that writes them. */
export function passNotes(procedure: Procedure): void {
  let isNeeded = false
  for (const { command } of procedure.statements) walk(command, (node) => (isNeeded ||= Boolean(useOfNotes(node))))
  if (isNeeded) openScope(procedure.statements, { type: 'literal', value: [], range: procedure.range })
}

function openScope(statements: Statement[], outer: Expression): void {
  if (statements.length === 0) return
  const { range } = outer
  const variable: Local = { owner: 'local', name: 'notes', isSlot: false, isInput: false }
  const notes = (): VariableNode => ({ type: 'variable', variable, text: '', range })
  visitStatements(statements, notes)
  const command: Command = { type: 'let', text: 'let', targets: [notes()], isPattern: false, value: outer, range }
  statements.unshift({ command, runBy: statements[0].runBy })
}

function visitStatements(statements: Statement[], notes: () => VariableNode): void {
  for (const statement of statements) {
    const { command } = statement
    if (command.type === 'primitive' || command.type === 'call') visit(command, notes)
    else visit(command.value, notes)
    if (command.type !== 'primitive' || useOfNotes(command) !== 'writes') continue
    const value: PrimitiveNode = { ...command, syntax: { ...command.syntax, kind: 'reporter', returns: Type.list } }
    statement.command = {
      type: 'set',
      text: command.text,
      targets: [notes()],
      isPattern: false,
      value,
      range: command.range,
    }
  }
}

function visit(node: Expression, notes: () => VariableNode, isOwnScope = false): void {
  if (node.type === 'command-block' && isOwnScope) openScope(node.statements, notes())
  else if (node.type === 'command-block') visitStatements(node.statements, notes)
  else if (node.type === 'reporter-block') visit(node.expression, notes)
  else if (node.type === 'anonymous') {
    sourceOf(node)
    visit(node.body, notes, true)
  } else if (node.type === 'primitive' || node.type === 'call') {
    for (const input of node.inputs) visit(input, notes, node.type === 'primitive' && node.syntax.blockRunBy !== null)
    if (node.type === 'call' || !useOfNotes(node)) return
    node.inputs = [notes(), ...node.inputs]
    node.syntax = withListFirst(node.syntax)
  }
}

function withListFirst(syntax: Syntax): Syntax {
  const added = syntax.left ? [Type.list, syntax.left] : [Type.list]
  const repeatable = syntax.repeatable < 0 ? -1 : syntax.repeatable + added.length
  return { ...syntax, left: 0, inputs: [...added, ...syntax.inputs], repeatable }
}
