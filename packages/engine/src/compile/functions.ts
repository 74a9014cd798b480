import type { Expression, KindSet, Local, Procedure } from '@bale/lang'
import { raise } from '../errors.ts'
import { Effect } from '../primitives/primitive.ts'
import { Code, js } from './code.ts'
import { Context } from './context.ts'
import { emitStatements } from './emit.ts'
import { commandExit, reporterExit, type Exit } from './exits.ts'
import { FunctionBuilder, MYSELF, SELF } from './function-builder.ts'
import { followingTailCalls, tailCallsOf } from './tail-calls.ts'
import type { Unit } from './unit.ts'

export interface FunctionOptions {
  parameters: readonly Local[]
  kinds: KindSet
  exit: Exit
  /** How it appears in a stack trace, if at all. */
  frame: string | null
  isConcurrent?: boolean
  /** For a function inside the second block of `carefully`. */
  errorMessage?: Code | null
}

/** A function of the running agent, `myself` and some inputs. */
export function emitFunction(unit: Unit, options: FunctionOptions, emitBody: (context: Context) => void): Code {
  const { parameters, kinds, exit, frame, isConcurrent = false, errorMessage = null } = options
  const outerNames = unit.nameCount
  const names = parameters.map((parameter) => unit.nameLocal(parameter))
  const builder = new FunctionBuilder(frame)
  const self = { code: SELF, kinds, slot: 0 }
  emitBody(
    new Context({
      unit,
      builder,
      self,
      myself: MYSELF,
      exit,
      frames: [],
      isConcurrent,
      stopFlag: null,
      errorMessage,
      expansion: null,
    }),
  )
  const hoist = (code: Code): Code => unit.hoisted(code, outerNames)
  if (!isConcurrent) return hoist(builder.plainFunction(names))
  if (!unit.isOptimizing || builder.makesClosures) return hoist(builder.generator(names))
  return hoist(builder.stateMachine(names, unit.newName('frame'), hoist))
}

export interface ProcedureOptions extends Partial<Pick<FunctionOptions, 'exit' | 'frame' | 'isConcurrent'>> {
  /** For a button: makes it return `STOPPED` also when the last procedure that it called directly did. */
  passesOnStop?: boolean
}

export function emitProcedure(unit: Unit, procedure: Procedure, options: ProcedureOptions): Code {
  const { name, parameters, runBy, statements, syntax } = procedure
  const isReporter = syntax.kind === 'reporter'
  const frame = frameOf(procedure)
  // Code that takes turns has a scheduler to make its calls.
  const tailCalls = options.isConcurrent ? [] : tailCallsOf(procedure)
  const exit = isReporter ? reporterExit(name) : { ...commandExit, tailCalls }

  const code = emitFunction(unit, { parameters, kinds: runBy, exit, frame, ...options }, (context) => {
    const watchers = unit.hasProcedures && !options.isConcurrent ? unit.runtime.extensions.procedureWatchers : []
    if (watchers.length === 0) return emitBody(context)
    for (const { watcher, context: access } of watchers) context.line(js`${watcher}.enter(${access}, ${name});`)
    context.block(js`try`, () => emitBody(context))
    context.line(
      js`finally { ${Code.join(
        watchers.map(({ watcher, context: access }) => js`${watcher}.leave(${access});`),
        '\n',
      )} }`,
    )
  })
  return tailCalls.length > 0 ? js`${followingTailCalls}(${code}, ${name}, ${frame})` : code

  function emitBody(context: Context): void {
    if (unit.effects.callsOut(procedure)) context.spendFuel()
    if (options.passesOnStop) {
      const stopFlag = context.variable()
      emitStatements(context.with({ stopFlag }), statements)
      context.line(js`return ${stopFlag};`)
    } else if (isReporter) {
      exclusively(context, unit.effects.ofProcedure(procedure), () => emitStatements(context, statements))
      context.blame({ text: 'end' })
      context.line(js`${raise}(${'Reached end of reporter procedure without REPORT being called.'});`)
    } else {
      emitStatements(context, statements)
    }
  }
}

/** Runs code within one turn, so that any `ask-concurrent` that it reaches is plain `ask`. */
export function exclusively(context: Context, effects: number, emitBody: () => void): void {
  if (!(effects & Effect.asksConcurrently)) return emitBody()
  const { jobs } = context.runtime
  context.line(js`${jobs}.exclusiveDepth++;`)
  context.block(js`try`, emitBody)
  context.line(js`finally { ${jobs}.exclusiveDepth--; }`)
}

export function isEmptyBlock(block: Expression | undefined): boolean {
  return block?.type !== 'command-block' || block.statements.length === 0
}

export function frameOf({ name, range }: Procedure): string {
  return `procedure ${name.toUpperCase()}${range.source ? ` (${range.source})` : ''}`
}
