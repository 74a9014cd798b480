import { Type, walk, type AssignmentNode, type Local, type Procedure, type Variable } from '@bale/lang'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { is } from '../compile/rewrite.ts'
import type { List, Value } from '../values/value.ts'

// Lists never change, so `set xs lput x xs` copies, and building a long list that way takes quadratic time. But a copy
// that nobody has read since it was made can be seen only through `xs`, and then it may as well grow in place.

/** Remembers the one list that a variable alone holds. Any read that could keep the list must `release` it. */
export class Grower {
  private unshared: Value[] | null = null

  append(list: List, item: Value): List {
    if (list !== this.unshared) this.unshared = list.slice()
    this.unshared.push(item)
    return this.unshared
  }

  release(): void {
    this.unshared = null
  }
}

/** The item that `node` appends to its own target, if that is what it does. */
function appendedItem({ type, isPattern, targets, value }: AssignmentNode): AssignmentNode['value'] | null {
  if (type !== 'set' || isPattern || !is(value, 'lput')) return null
  const [item, list] = value.inputs
  return list.type === 'variable' && list.variable === targets[0].variable ? item : null
}

/** A grower for each global and local that the model appends to. A slot is left out where a `run` string could read it. */
export function findGrowers(procedures: readonly Procedure[]): Map<Variable, Grower> {
  const growers = new Map<Variable, Grower>()
  const seenByStrings = new Set<Local>()
  for (const { command } of procedures.flatMap((procedure) => procedure.statements)) {
    walk(command, (node) => {
      if (node.type === 'primitive') for (const local of node.scope ?? []) seenByStrings.add(local)
      if (node.type !== 'set' || !appendedItem(node)) return
      const { variable } = node.targets[0]
      if (variable.owner === 'local' || variable.owner === 'observer') growers.set(variable, new Grower())
    })
  }
  for (const local of seenByStrings) growers.delete(local)
  return growers
}

/** Emits the value of `node`, if it appends to a variable that has a grower. `peek` reads without releasing. */
export function tryGrow(context: Context, node: AssignmentNode, peek: () => Code): Code | null {
  const grower = context.runtime.compiler.growers.get(node.targets[0].variable)
  const item = appendedItem(node)
  if (!grower || !item || !is(node.value, 'lput')) return null
  const itemValue = context.evaluate(item)
  const list = peek()
  context.requireType(list, context.typeOf(node.value.inputs[1]), Type.list, node.value)
  context.blame(node.value)
  return context.constant(js`${grower}.append(${list}, ${itemValue})`)
}
