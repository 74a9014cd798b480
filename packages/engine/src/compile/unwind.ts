import { RuntimeError } from '../errors.ts'
import { limits } from '../limits.ts'
import type { Actor } from '../world/agent.ts'

export const STACK_OVERFLOW = 'stack overflow (recursion too deep)'

/**
 * A place in generated code where something can fail. The code keeps the number of its latest site in a local, which
 * costs nothing until an error is on its way out.
 */
export interface Site {
  /** The primitive's name as typed. */
  primitive: string
  /** Which of the function's agents is running it. */
  agentSlot: number
  /** The anonymous commands around it that were compiled in line, innermost first. */
  frames: readonly string[]
}

/** Adds what one function knows to a runtime error that is leaving it. Anything else passes through. */
export function unwind(
  thrown: unknown,
  site: Site,
  agents: readonly Actor[],
  frame: string | null,
  calls = 1,
): unknown {
  const error = locate(thrown, site, agents)
  if (error instanceof RuntimeError && error.frames.length < limits.stackFrames) {
    error.frames.push(...site.frames)
    for (let call = 0; frame !== null && call < Math.min(calls, limits.stackFrames); call++) error.frames.push(frame)
    error.frames.length = Math.min(error.frames.length, limits.stackFrames)
  }
  return error
}

/** The message of an error that `carefully` has caught. Anything but a runtime error is thrown on. */
export function caughtMessage(thrown: unknown, site: Site, agents: readonly Actor[]): string {
  const error = locate(thrown, site, agents)
  if (error instanceof RuntimeError) return error.message
  throw error
}

function locate(thrown: unknown, site: Site, agents: readonly Actor[]): unknown {
  const error = asRuntimeError(thrown)
  if (error instanceof RuntimeError && error.culprit === null) {
    error.blame((agents[site.agentSlot] ?? agents[0]).name, site.primitive)
  }
  return error
}

/** JavaScript's own limits, in the model's terms. This may run with no stack to spare, so it uses no pattern. */
function asRuntimeError(thrown: unknown): unknown {
  // V8 reports an overflow while it compiles a pattern as a fault in the pattern.
  const isOverflow =
    (thrown instanceof RangeError && thrown.message.includes('call stack')) ||
    (thrown instanceof SyntaxError && thrown.message.includes('Stack overflow'))
  if (isOverflow) return new RuntimeError(STACK_OVERFLOW)
  return thrown instanceof RangeError ? new RuntimeError('The model made a list or a string that is too long.') : thrown
}
