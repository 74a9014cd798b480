import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import { Kind, type KindSet } from '../syntax/kinds.ts'
import { Type } from '../syntax/types.ts'
import type { CallNode, Command, Expression, PrimitiveNode, Procedure, Statement, VariableNode } from '../tree.ts'
import { declaredType } from './types.ts'

/** Narrows each procedure's `runBy` until none changes, and records on every statement and block who may run it. */
export function settleAgentContexts(procedures: readonly Procedure[], start: KindSet): void {
  let hasChanged = true
  while (hasChanged) {
    hasChanged = false
    for (const procedure of procedures) {
      const runBy = narrowByBlock(procedure.statements, start)
      hasChanged ||= runBy !== procedure.runBy
      procedure.runBy = runBy
    }
  }
}

function narrowByBlock(statements: readonly Statement[], start: KindSet): KindSet {
  let kinds = start
  for (const statement of statements) {
    kinds = narrow(statement.command, kinds)
    statement.runBy = kinds
  }
  return kinds
}

function narrow(node: Expression | Command, kinds: KindSet): KindSet {
  switch (node.type) {
    case 'variable':
      return node.variable.owner === 'local' ? kinds : intersect(kinds, node.variable.runBy, node)
    case 'let':
    case 'set':
      return narrowByAll([...node.targets, node.value], kinds)
    case 'call':
      return narrowByAll(node.inputs, intersect(kinds, node.procedure.runBy, node))
    case 'primitive':
      return narrowByInputs(node, intersect(kinds, node.syntax.runBy, node))
    case 'command-block':
      return narrowByBlock(node.statements, kinds)
    case 'reporter-block':
      node.runBy = narrow(node.expression, kinds)
      return node.runBy
    case 'anonymous':
      node.runBy = narrow(node.body, Kind.any)
      return kinds
    default:
      return kinds
  }
}

function narrowByAll(nodes: readonly Expression[], start: KindSet): KindSet {
  return nodes.reduce((kinds, node) => narrow(node, kinds), start)
}

function narrowByInputs({ syntax, inputs }: PrimitiveNode, start: KindSet): KindSet {
  // NetLogo does not look at a variadic command's inputs past its declared ones, and models rely on that.
  const visited = syntax.kind === 'command' ? inputs.slice(0, syntax.inputs.length) : inputs
  if (syntax.blockRunBy === null) return narrowByAll(visited, start)

  const blockKinds = syntax.blockRunBy === 'first-input' ? kindsReportedBy(inputs[0]) : syntax.blockRunBy
  let kinds = start
  for (const input of visited) {
    if (input.type === 'command-block' || input.type === 'reporter-block') narrow(input, blockKinds)
    else kinds = narrow(input, kinds)
  }
  return kinds
}

function kindsReportedBy(expression: Expression | undefined): KindSet {
  if (expression?.type !== 'primitive' && expression?.type !== 'variable') return Kind.agent
  const type = declaredType(expression)
  if (type === Type.turtle || type === Type.turtleset) return Kind.turtle
  if (type === Type.patch || type === Type.patchset) return Kind.patch
  if (type === Type.link || type === Type.linkset) return Kind.link
  const defers = expression.type === 'primitive' && (type === Type.agent || type === Type.agentset)
  return defers ? kindsReportedBy(expression.inputs.at(0)) : Kind.agent
}

function intersect(kinds: KindSet, allowed: KindSet, node: PrimitiveNode | CallNode | VariableNode): KindSet {
  return kinds & allowed || fail(diagnostics.wrongAgent(node.text, kinds, allowed), node.range)
}
