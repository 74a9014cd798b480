import {
  printAnonymous,
  type AnonymousNode,
  type Command,
  type Expression,
  type PrimitiveNode,
  type Procedure,
} from '@bale/lang'
import { formatValue } from '../values/format.ts'

/** Gives what replaces a use of a primitive whose inputs have been rewritten already, or the node itself. */
export type Rewrite = (node: PrimitiveNode) => Expression

/** Whether `node` is a use of the named primitive. */
export function is<Name extends string>(
  node: Expression,
  name: Name,
): node is PrimitiveNode & { syntax: { name: Name } } {
  return node.type === 'primitive' && node.syntax.name === name
}

const sources = new WeakMap<AnonymousNode, string>()

/** An anonymous procedure's text, as it was before any rewriting. */
export function sourceOf(node: AnonymousNode): string {
  let source = sources.get(node)
  if (source === undefined) sources.set(node, (source = printAnonymous(node, (list) => formatValue(list, 'readable'))))
  return source
}

/** Rewrites a procedure in place, from the bottom up. */
export function rewriteProcedure(procedure: Procedure, rewrite: Rewrite): void {
  for (const statement of procedure.statements) statement.command = rewriteCommand(statement.command)

  function rewriteCommand(command: Command): Command {
    // A command is only ever replaced by another.
    if (command.type === 'primitive' || command.type === 'call') return rewriteExpression(command) as Command
    command.value = rewriteExpression(command.value)
    return command
  }

  function rewriteExpression(node: Expression): Expression {
    if (node.type === 'anonymous') {
      sourceOf(node)
      rewriteExpression(node.body)
    } else if (node.type === 'reporter-block') {
      node.expression = rewriteExpression(node.expression)
    } else if (node.type === 'command-block') {
      for (const statement of node.statements) statement.command = rewriteCommand(statement.command)
    } else if (node.type === 'primitive' || node.type === 'call') {
      node.inputs = node.inputs.map(rewriteExpression)
    }
    return node.type === 'primitive' ? rewrite(node) : node
  }
}
