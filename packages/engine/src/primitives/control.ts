import { Kind, Type, type Expression, type Local, type PrimitiveNode } from '@bale/lang'
import { js } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { emitBlock } from '../compile/emit.ts'
import { emitOwnJob } from '../compile/separate-blocks.ts'
import { caughtMessage } from '../compile/unwind.ts'
import { raise } from '../errors.ts'
import { JobEnd } from '../jobs/job-end.ts'
import { wholeNumber } from '../values/checks.ts'
import { formatValue } from '../values/format.ts'
import type { Value } from '../values/value.ts'
import { Effect, LOOPS, READS, special, withRuntime, type Primitive, type Primitives } from './primitive.ts'

const NO_BRANCH =
  "IFELSE-VALUE found no true conditions and no else branch. If you don't wish to error when no conditions are true, add a final else branch."

/** Inputs are pairs of a condition and a branch, and perhaps a last branch. `emitBranch` gets undefined if there is none. */
function emitChoice(context: Context, node: PrimitiveNode, emitBranch: (branch: Expression | undefined) => void): void {
  const label = context.unit.newName('block')
  const { inputs } = node
  context.block(js`${label}:`, () => {
    for (let index = 0; index + 1 < inputs.length; index += 2) {
      context.when(context.input(node, index, Type.boolean), () => {
        emitBranch(inputs[index + 1])
        context.line(js`break ${label};`)
      })
    }
    emitBranch(inputs.length % 2 === 1 ? inputs.at(-1) : undefined)
  })
}

function emitLoop(context: Context, emitPass: () => void): void {
  context.block(js`for (;;)`, () => {
    context.spendFuel()
    emitPass()
  })
}

/** The locals that a block declares for itself. */
function declaredIn(block: Expression): Local[] {
  if (block.type !== 'command-block') return []
  return block.statements
    .flatMap(({ command }) => (command.type === 'let' ? command.targets : []))
    .flatMap(({ variable }) => (variable.owner === 'local' ? [variable] : []))
}

/** These only tell the checker who runs the code. */
const marker: Primitive = special(() => {}, READS)

export const controlPrimitives: Primitives = {
  if: special((context, node) => context.when(context.input(node, 0), () => emitBlock(context, node.inputs[1])), READS),
  ifelse: special((context, node) => emitChoice(context, node, (block) => emitBlock(context, block)), READS),
  'ifelse-value': special((context, node) => {
    const result = context.variable()
    emitChoice(context, node, (branch) => {
      if (branch) return context.line(js`${result} = ${context.evaluate(branch)};`)
      context.blame(node)
      context.line(js`${raise}(${NO_BRANCH});`)
    })
    return result
  }, READS),

  repeat: special((context, node) => {
    const count = context.input(node, 0)
    context.blame(node)
    const remaining = context.variable(js`${wholeNumber}(${count})`)
    emitLoop(context, () => {
      context.line(js`if (${remaining}-- <= 0) break;`)
      emitBlock(context, node.inputs[1])
    })
  }, LOOPS),
  while: special((context, node) => {
    emitLoop(context, () => {
      context.line(js`if (!${context.input(node, 0, Type.boolean)}) break;`)
      emitBlock(context, node.inputs[1])
    })
  }, LOOPS),
  loop: special((context, { inputs: [block] }) => {
    for (const local of declaredIn(block)) {
      context.unit.hoistedLocals.add(local)
      context.declare(context.unit.nameLocal(local), 0)
    }
    emitLoop(context, () => emitBlock(context, block))
  }, LOOPS),

  stop: special((context, node) => {
    if (context.around.frames.length > 0) context.blame(node)
    context.line(context.around.exit.stop)
  }, READS),
  report: special((context, node) => {
    const value = context.input(node, 0)
    if (context.around.frames.length > 0) context.blame(node)
    context.line(context.around.exit.report(value))
  }, READS),
  __done: special((context) => context.line(js`throw ${JobEnd};`), { effects: Effect.usesJob }),

  carefully: special((context, { inputs: [attempt, recovery] }) => {
    const errorMessage = context.variable(null)
    context.attempt(
      () => emitOwnJob(context, attempt),
      () => context.line(js`${errorMessage} = ${caughtMessage}(error, ${context.around.builder.whereabouts()});`),
    )
    context.when(js`${errorMessage} !== null`, () => emitBlock(context.with({ errorMessage }), recovery))
  }, READS),
  'error-message': special((context) => context.around.errorMessage ?? js`${''}`, READS),
  error: withRuntime((_runtime, message: Value) => raise(formatValue(message)), READS),
  __boom: withRuntime(() => raise('boom!'), READS),
  __ignore: special((context, node) => void context.input(node, 0), READS),

  'without-interruption': special((context, node) => emitOwnJob(context, node.inputs[0]), READS),
  'with-local-randomness': special((context, node) => {
    const { world } = context
    const outer = context.constant(js`${world}.random`)
    context.line(js`${world}.random = ${world}.mainRandom.clone();`)
    context.block(js`try`, () => emitOwnJob(context, node.inputs[0]))
    context.line(js`finally { ${world}.random = ${outer}; }`)
  }, READS),

  every: special(
    (context, node) => {
      const isDue = context.constant(
        js`${context.runtime.jobs}.isDue(${node}, ${context.self.code}, ${context.input(node, 0)})`,
      )
      context.giveWay()
      context.when(isDue, () => emitBlock(context, node.inputs[1]))
    },
    { effects: Effect.usesJob | Effect.writes },
  ),
  wait: special(
    (context, node) => {
      const { host } = context.runtime
      const seconds = context.input(node, 0)
      if (!context.around.isConcurrent) return context.line(js`${host}.wait(${seconds});`)
      const end = context.constant(js`${host}.now() + ${seconds} * 1000`)
      context.block(js`for (;;)`, () => {
        context.giveWay()
        context.line(js`if (${host}.now() >= ${end}) break;`)
      })
    },
    // The Command Center may run meanwhile.
    { effects: Effect.writes | Effect.kills },
  ),

  __symbol: special((context, node) => context.evaluate(node.inputs[0]), READS),
  __block: special((context, node) => context.evaluate(node.inputs[0]), READS),
  __reference: special((_context, { inputs: [input] }) => {
    if (input.type !== 'reference') throw new Error('__reference takes a variable.')
    const { owner, index, name, runBy } = input.variable
    const kind = runBy === (Kind.turtle | Kind.link) ? 'turtle' : owner
    return js`${[kind.toUpperCase(), index, name.toUpperCase()]}`
  }, READS),
  __observercode: marker,
  __turtlecode: marker,
  __patchcode: marker,
  __linkcode: marker,
}
