import { Type, type PrimitiveNode } from '@bale/lang'
import { applierOf } from '../compile/anonymous.ts'
import { Code, js } from '../compile/code.ts'
import { mayDie, type Context } from '../compile/context.ts'
import { raise, RuntimeError } from '../errors.ts'
import { limits, requireWithinLimit } from '../limits.ts'
import { Effect, LOOPS, special, type Primitives } from './primitive.ts'

// The primitives that run an anonymous procedure on the items of lists.

export const iterationPrimitives: Primitives = {
  foreach: special((context, node) => {
    const last = node.inputs.length - 1
    const lists = node.inputs.slice(0, last).map((_, index) => context.input(node, index))
    const command = applierOf(context, node, last, lists.length)
    const { self, exit } = context.around
    eachItem(context, node, lists, (items) => {
      command.apply(items)
      if (mayDie(self.kinds) && context.unit.effects.of(node) & Effect.kills)
        context.line(js`if (${self.code}.dead) ${exit.vanish}`)
    })
  }, LOOPS),

  map: special((context, node) => {
    const reporter = applierOf(context, node, 0, node.inputs.length - 1)
    const lists = node.inputs.slice(1).map((_, index) => context.input(node, index + 1))
    const results = context.constant(js`[]`)
    eachItem(context, node, lists, (items) => context.line(js`${results}.push(${reporter.apply(items)});`))
    return results
  }, LOOPS),

  filter: special((context, node) => {
    const reporter = applierOf(context, node, 0, 1)
    const list = context.input(node, 1)
    const kept = context.constant(js`[]`)
    eachItem(context, node, [list], (items) => {
      const passes = reporter.apply(items)
      context.requireType(passes, reporter.resultType, Type.boolean, node)
      context.line(js`if (${passes}) ${kept}.push(${items[0]});`)
    })
    return kept
  }, LOOPS),

  reduce: special((context, node) => {
    const reporter = applierOf(context, node, 0, 2)
    const list = context.input(node, 1)
    context.failIf(
      js`${list}.length === 0`,
      node,
      js`new ${RuntimeError}(${'The list argument to reduce must not be empty.'})`,
    )
    const result = context.variable(js`${list}[0]`)
    count(context, 1, js`${list}.length`, (index) => {
      context.line(
        js`${result} = ${reporter.apply([context.constant(result), context.constant(js`${list}[${index}]`)])};`,
      )
    })
    return result
  }, LOOPS),

  'n-values': special((context, node) => {
    const size = context.input(node, 0)
    context.blame(node)
    const length = context.constant(js`${listLength}(${size})`)
    const reporter = applierOf(context, node, 1, 1)
    const results = context.constant(js`[]`)
    count(context, 0, length, (index) => context.line(js`${results}.push(${reporter.apply([index])});`))
    return results
  }, LOOPS),
}

function count(context: Context, from: number, to: Code, emitPass: (index: Code) => void): void {
  const index = context.unit.newName('i')
  context.block(js`for (let ${index} = ${from}; ${index} < ${to}; ${index}++)`, () => {
    context.spendFuel()
    emitPass(index)
  })
}

function eachItem(
  context: Context,
  node: PrimitiveNode,
  lists: readonly Code[],
  emitPass: (items: Code[]) => void,
): void {
  const length = lists.length > 0 ? js`${lists[0]}.length` : js`0`
  if (lists.length > 1) {
    const differs = Code.join(
      lists.slice(1).map((list) => js`${list}.length !== ${length}`),
      ' || ',
    )
    context.failIf(differs, node, js`${unequalLengths}()`)
  }
  count(context, 0, length, (index) => emitPass(lists.map((list) => context.constant(js`${list}[${index}]`))))
}

function unequalLengths(): RuntimeError {
  return new RuntimeError((name) => `All the list arguments to ${name.toUpperCase()} must be the same length.`)
}

function listLength(size: number): number {
  if (size <= -1) raise((name) => `${name.toUpperCase()} cannot take a negative number.`)
  requireWithinLimit(size, limits.listLength, 'items')
  return Math.trunc(size)
}
