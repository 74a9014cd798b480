/**
 * NetLogo keeps command calls off the stack, so models retry by calling themselves, tens of thousands of times over.
 * A command procedure whose last act is to call itself therefore returns first, and is called again by a loop.
 */
import type { CallNode, Procedure, Statement } from '@bale/lang'
import { raise } from '../errors.ts'
import { limits } from '../limits.ts'
import type { Compiled } from '../values/anonymous.ts'
import type { Value } from '../values/value.ts'
import { STACK_OVERFLOW, unwind } from './unwind.ts'

/** What such a procedure returns, to be called again with these inputs. */
export class TailCall {
  constructor(readonly inputs: Value[]) {}
}

/** The procedure's calls of itself after which it has nothing left to do. */
export function tailCallsOf(procedure: Procedure, statements: readonly Statement[] = procedure.statements): CallNode[] {
  const last = statements.at(-1)?.command
  if (last?.type === 'call') return last.procedure === procedure ? [last] : []
  if (last?.type !== 'primitive' || !['if', 'ifelse'].includes(last.syntax.name)) return []
  return last.inputs.flatMap((input) =>
    input.type === 'command-block' ? tailCallsOf(procedure, input.statements) : [],
  )
}

/** Behaves as the nested calls would: in what a `stop` ends, and in an error's stack trace. */
export function followingTailCalls(run: Compiled<unknown>, name: string, frame: string): Compiled<unknown> {
  return (self, myself, ...inputs) => {
    let outcome = run(self, myself, ...inputs)
    if (!(outcome instanceof TailCall)) return outcome
    let callers = 0
    try {
      while (outcome instanceof TailCall) {
        if (++callers > limits.tailCalls) raise(STACK_OVERFLOW)
        outcome = run(self, myself, ...outcome.inputs)
      }
      return undefined
    } catch (error) {
      throw unwind(error, { primitive: name, agentSlot: 0, frames: [] }, [self], frame, callers)
    }
  }
}
