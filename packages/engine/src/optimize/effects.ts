import {
  children,
  Type,
  walk,
  wantedType,
  type Command,
  type Expression,
  type Local,
  type PrimitiveNode,
  type Procedure,
} from '@bale/lang'
import { behaviourOf } from '../primitives/registry.ts'
import { Effect } from '../primitives/primitive.ts'

type Node = Expression | Command

/** What each piece of code may do, through all the procedures that it calls. */
export class Effects {
  private readonly procedures = new Map<Procedure, number>()
  private readonly callers = new Set<Procedure>()
  private readonly reassigned = new Set<Local>()
  private nodes = new Map<Node, number>()

  /** `outer` has the model's procedures, when these are snippets that call them. */
  constructor(
    procedures: readonly Procedure[],
    private readonly outer: Effects | null = null,
  ) {
    for (const procedure of procedures) this.survey(procedure)
    let hasChanged = true
    while (hasChanged) {
      hasChanged = false
      this.nodes = new Map()
      for (const procedure of procedures) {
        const effects = procedure.statements.reduce((all, { command }) => all | this.of(command), 0)
        hasChanged ||= effects !== this.ofProcedure(procedure)
        this.procedures.set(procedure, effects)
      }
    }
  }

  of(node: Node): number {
    let effects = this.nodes.get(node)
    if (effects === undefined) {
      effects = children(node).reduce((all, child) => all | this.of(child), this.own(node))
      this.nodes.set(node, effects)
    }
    return effects
  }

  ofProcedure(procedure: Procedure): number {
    return this.procedures.get(procedure) ?? this.outer?.ofProcedure(procedure) ?? 0
  }

  /** Whether it calls any procedure, so that it could be part of a long chain of calls with no loop in it. */
  callsOut(procedure: Procedure): boolean {
    return this.callers.has(procedure)
  }

  isReassigned(local: Local): boolean {
    return this.reassigned.has(local)
  }

  private survey(procedure: Procedure): void {
    for (const { command } of procedure.statements) {
      walk(command, (node) => {
        if (node.type === 'call' || (node.type === 'primitive' && runsUnknownCode(node))) this.callers.add(procedure)
        if (node.type !== 'set') return
        for (const { variable } of node.targets) if (variable.owner === 'local') this.reassigned.add(variable)
      })
    }
  }

  private own(node: Node): number {
    if (node.type === 'call') return this.ofProcedure(node.procedure)
    if (node.type === 'set') return node.targets.some(({ variable }) => variable.owner !== 'local') ? Effect.writes : 0
    if (node.type !== 'primitive') return Effect.none
    const loops = node.syntax.blockRunBy === null ? 0 : Effect.loops
    return (
      (behaviourOf(node.syntax.name)?.effects ?? Effect.writes) | loops | (runsUnknownCode(node) ? Effect.unknown : 0)
    )
  }
}

const CODE_TYPES = Type.anonCommand | Type.anonReporter

/** Whether it runs a string, or an anonymous procedure that is not written right there. */
export function runsUnknownCode({ syntax, inputs }: PrimitiveNode): boolean {
  if (behaviourOf(syntax.name)?.runsKeptCode) return true
  return inputs.some((input, index) => {
    const wanted = wantedType(syntax, index, inputs.length)
    return wanted !== Type.any && (wanted & CODE_TYPES) !== 0 && input.type !== 'anonymous'
  })
}
