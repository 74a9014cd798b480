import {
  children,
  Kind,
  walk,
  type AgentVariable,
  type Command,
  type Expression,
  type Local,
  type Procedure,
  type Statement,
} from '@bale/lang'
import { eachInArray } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { emitSeparateBlock } from '../compile/separate-blocks.ts'
import { columnOf } from '../compile/variables.ts'
import { Halt } from '../errors.ts'
import { behaviourOf } from '../primitives/registry.ts'
import { Effect } from '../primitives/primitive.ts'
import { PATCH } from '../world/agent.ts'
import type { Effects } from './effects.ts'

// When each patch writes only its own variables, and reads no other patch's copy of those, the order of an `ask` shows
// only in an error. So the patches go in storage order, and the generator is advanced as the shuffle would have. If an
// error does come, the variables are put back and the ordinary `ask` runs, to fail exactly as NetLogo does.

/** Saving the variables costs time for every patch in the world, so the set must hold at least one in this many. */
const WORTHWHILE_SHARE = 8

const PLAIN_COMMANDS = new Set(['if', 'ifelse', 'stop', 'report', 'repeat', 'while', '__ignore'])

/** The patch variables that a block writes, if patches could run it in any order; otherwise null. */
export function orderFreeWrites(block: Expression, effects: Effects): Set<AgentVariable> | null {
  if (effects.of(block) & ~(Effect.writes | Effect.loops | Effect.draws)) return null
  const survey = new Survey(block)
  const isFree =
    survey.allows(block, true) && [...survey.written].every((variable) => !survey.readElsewhere.has(variable))
  return isFree ? survey.written : null
}

class Survey {
  readonly written = new Set<AgentVariable>()
  readonly readElsewhere = new Set<AgentVariable>()
  private readonly ownLocals = new Set<Local>()
  private readonly visited = { bySelf: new Set<Procedure>(), byOthers: new Set<Procedure>() }

  constructor(block: Expression) {
    this.addLocals(block)
  }

  /** `isSelf` is false inside a block that another agent runs. */
  allows(node: Expression | Command, isSelf: boolean): boolean {
    switch (node.type) {
      case 'variable':
        if (!isSelf && node.variable.owner === 'patch') this.readElsewhere.add(node.variable)
        return !isSelf || node.variable.owner === 'local' || (node.variable.runBy & Kind.patch) !== 0
      case 'set':
        return (
          node.targets.every(({ variable }) => this.allowsWrite(variable, isSelf)) && this.allows(node.value, isSelf)
        )
      case 'call':
        return this.allowsAll(node.inputs, isSelf) && this.allowsProcedure(node.procedure, isSelf)
      case 'primitive': {
        const { syntax, inputs } = node
        const isHarmless = syntax.kind === 'command' ? PLAIN_COMMANDS.has(syntax.name) : !drawsOrWrites(node)
        const isOthers = (input: Expression): boolean => syntax.blockRunBy !== null && input.type === 'reporter-block'
        const isForPatches = !isSelf || (syntax.runBy & Kind.patch) !== 0
        return isHarmless && isForPatches && inputs.every((input) => this.allows(input, isSelf && !isOthers(input)))
      }
      case 'anonymous':
      case 'variadic':
      case 'reference':
        return false
      default:
        return this.allowsAll(children(node), isSelf)
    }
  }

  private allowsAll(nodes: readonly (Expression | Command)[], isSelf: boolean): boolean {
    return nodes.every((node) => this.allows(node, isSelf))
  }

  private allowsWrite(variable: AgentVariable | Local, isSelf: boolean): boolean {
    if (variable.owner === 'local') return this.ownLocals.has(variable)
    this.written.add(variable)
    return isSelf && variable.owner === 'patch'
  }

  private allowsProcedure(procedure: Procedure, isSelf: boolean): boolean {
    const visited = isSelf ? this.visited.bySelf : this.visited.byOthers
    if (visited.has(procedure)) return true
    visited.add(procedure)
    const commands = procedure.statements.map((statement: Statement) => statement.command)
    for (const parameter of procedure.parameters) this.ownLocals.add(parameter)
    for (const command of commands) this.addLocals(command)
    return this.allowsAll(commands, isSelf)
  }

  private addLocals(root: Expression | Command): void {
    walk(root, (node) => {
      if (node.type !== 'let') return
      for (const { variable } of node.targets) if (variable.owner === 'local') this.ownLocals.add(variable)
    })
  }
}

function drawsOrWrites({ syntax, inputs }: Extract<Expression, { type: 'primitive' }>): boolean {
  // `of` shuffles only an agentset, and these give one patch.
  const isOfOnePatch =
    syntax.name === 'of' &&
    inputs[1].type === 'primitive' &&
    /^(patch|patch-at|patch-at neighbor|myself)$/.test(inputs[1].syntax.name)
  return !isOfOnePatch && behaviourOf(syntax.name)?.effects !== Effect.none
}

/**
 * Tries to run `block` in order for the agents in the array `slots`, if they are patches. Gives a variable that says whether that was
 * done; if not, nothing has changed.
 */
export function tryInStorageOrder(
  context: Context,
  { slots: patches, kind }: { slots: Code; kind: Code },
  block: Expression,
  written: ReadonlySet<AgentVariable>,
): Code {
  const { world } = context
  const columns = [...written].flatMap((variable) => columnOf(context, variable) ?? [])
  const isDone = context.variable(false)
  context.block(
    js`if (${kind} === ${PATCH} && ${patches}.length * ${WORTHWHILE_SHARE} >= ${world.patches}.agents.length)`,
    () => {
      for (const column of columns) context.line(js`${column}.save();`)
      context.block(js`try`, () => {
        eachInArray(context, patches, Kind.patch, (member) => emitSeparateBlock(member, block))
        context.line(js`${world}.random.skipShuffle(${patches}.length);`)
        context.line(js`${isDone} = true;`)
      })
      context.block(js`catch (thrown)`, () => {
        context.line(js`if (thrown instanceof ${Halt}) throw thrown;`)
        for (const column of columns) context.line(js`${column}.restore();`)
      })
    },
  )
  return isDone
}
