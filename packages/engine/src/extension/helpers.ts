import { Type } from '@bale/lang'
import { RuntimeError } from '../errors.ts'
import type { AnonymousProcedure, Outcome } from '../values/anonymous.ts'
import { typeOf, type Value } from '../values/value.ts'
import type { Agent } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'

export function extensionError(message: string): RuntimeError {
  return new RuntimeError(`Extension exception: ${message}`)
}

/** Ends the primitive with a runtime error, which `carefully` can catch. */
export function fail(message: string): never {
  throw extensionError(message)
}

/** Takes `agents` for its own. They must be distinct. */
export function agentSetOf<Member extends Agent>(kind: Member['kind'], agents: readonly Member[]): AgentSet<Member> {
  return new Snapshot(kind, agents)
}

export function isAnonymousReporter(value: Value): value is AnonymousProcedure<Value> {
  return typeOf(value) === Type.anonReporter
}

export function isAnonymousCommand(value: Value): value is AnonymousProcedure<Outcome> {
  return typeOf(value) === Type.anonCommand
}
