import { Type, type TypeSet } from '@bale/lang'
import { raise } from '../errors.ts'
import type { Actor } from '../world/agent.ts'
import type { Value } from './value.ts'

/** Returned by a command procedure, or an anonymous command, that ended with `stop`. */
export const STOPPED = Symbol('stopped')

/** Returned by an anonymous command that ran `report`, for the procedure that is running it. */
export class Reported {
  constructor(readonly value: Value) {}
}

export type Outcome = undefined | typeof STOPPED | Reported

/** `myself` is null for code that runs directly in a top-level job. */
export type Compiled<Result> = (self: Actor, myself: Actor | null, ...inputs: Value[]) => Result

export class AnonymousProcedure<Result = unknown> {
  constructor(
    readonly type: TypeSet,
    readonly inputCount: number,
    readonly source: string,
    readonly body: Compiled<Result>,
  ) {}

  /** Extra inputs are ignored; too few are an error. */
  requireInputs(given: number): void {
    if (given >= this.inputCount) return
    raise(
      `anonymous procedure expected ${this.inputCount} input${this.inputCount === 1 ? '' : 's'}, but only got ${given}`,
    )
  }
}

export type AnonymousReporter = AnonymousProcedure<Value>

export function anonymousText(type: TypeSet, source: string): string {
  return `(anonymous ${type === Type.anonCommand ? 'command' : 'reporter'}: ${source})`
}
