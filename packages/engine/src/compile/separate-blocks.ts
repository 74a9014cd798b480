import type { Expression } from '@bale/lang'
import { JobEnd } from '../jobs/job-end.ts'
import { Effect } from '../primitives/primitive.ts'
import { js, type Code } from './code.ts'
import type { Context } from './context.ts'
import { emitBlock } from './emit.ts'
import { blockExit } from './exits.ts'

// A separate block runs as a job of its own: that of `ask`, of a creation command, of `carefully` and a few more.

/** Wraps the code that runs `block` for all its agents, so that each `every` in it starts afresh. */
export function inNewJob(context: Context, block: Expression, emitRun: () => void): void {
  if (!(context.unit.effects.of(block) & Effect.usesJob)) return emitRun()
  const { jobs } = context.runtime
  const outerClocks = context.constant(js`${jobs}.clocks`)
  context.line(js`${jobs}.clocks = null;`)
  context.block(js`try`, emitRun)
  context.line(js`finally { ${jobs}.clocks = ${outerClocks}; }`)
}

/** Runs `block` for one agent, who may leave it with `stop` or by dying. */
export function emitSeparateBlock(context: Context, block: Expression): void {
  const label: Code = context.unit.newName('block')
  const emitBody = (): void => emitBlock(context.with({ exit: blockExit(label) }), block)
  if (!(context.unit.effects.of(block) & Effect.usesJob)) return context.block(js`${label}:`, emitBody)
  context.block(js`${label}: try`, emitBody)
  context.line(js`catch (thrown) { if (thrown !== ${JobEnd}) throw thrown; }`)
}

/** Runs `block` as a separate job of the running agent, to whom `myself` is then itself. */
export function emitOwnJob(context: Context, block: Expression): void {
  const inner = context.with({ myself: context.self.code, isConcurrent: false, stopFlag: null })
  inNewJob(context, block, () => emitSeparateBlock(inner, block))
}
