import {
  children,
  Kind,
  walk,
  type AgentVariable,
  type AssignmentNode,
  type Command,
  type Expression,
  type Local,
  type Procedure,
  type Statement,
} from '@bale/lang'
import { eachInArray, type AgentSource, type LoopBody } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { is } from '../compile/rewrite.ts'
import { emitSeparateBlock } from '../compile/separate-blocks.ts'
import { columnOf, fieldOf } from '../compile/variables.ts'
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

/** The variables that a block writes, if patches could run it in any order; otherwise null. */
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
  private readonly counterSteps = new Map<AgentVariable, number>()
  private readonly ownLocals = new Set<Local>()
  private readonly visited = { bySelf: new Set<Procedure>(), byOthers: new Set<Procedure>() }

  constructor(block: Expression) {
    this.addLocals(block)
  }

  /** `isSelf` is false inside a block that another agent runs. */
  allows(node: Expression | Command, isSelf: boolean): boolean {
    switch (node.type) {
      case 'variable':
        if (node.variable.owner === 'observer' || (!isSelf && node.variable.owner === 'patch')) {
          this.readElsewhere.add(node.variable)
        }
        return !isSelf || node.variable.owner === 'local' || (node.variable.runBy & Kind.patch) !== 0
      case 'set':
        if (this.allowsCounting(node)) return true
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

  /** Adding one constant to a global, over and over, comes to the same bits in any order. */
  private allowsCounting({ targets: [{ variable }], isPattern, value }: AssignmentNode): boolean {
    if (isPattern || variable.owner !== 'observer' || !is(value, '+')) return false
    const [counter, step] = value.inputs
    if (counter.type !== 'variable' || counter.variable !== variable) return false
    if (step.type !== 'literal' || typeof step.value !== 'number') return false
    if ((this.counterSteps.get(variable) ?? step.value) !== step.value) return false
    this.counterSteps.set(variable, step.value)
    this.written.add(variable)
    return true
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
 * Tries to run `block` in order for the source's agents, whose array is `slots`, if they are patches. Gives a variable
 * that says whether that was done; if not, nothing has changed.
 */
export function tryInStorageOrder(
  context: Context,
  source: AgentSource,
  slots: Code,
  block: Expression,
  written: ReadonlySet<AgentVariable>,
): Code {
  const { world } = context
  const columns = [...written].flatMap((variable) => columnOf(context, variable) ?? [])
  const counters = [...written].filter(({ owner }) => owner === 'observer').map((global) => fieldOf(context, global))
  const run: LoopBody = (member) => emitSeparateBlock(member, block)
  const isDone = context.variable(false)
  const isWorthwhile = js`${slots}.length * ${WORTHWHILE_SHARE} >= ${world.patches}.agents.length`
  context.block(js`if (${source.kind} === ${PATCH} && ${isWorthwhile})`, () => {
    for (const column of columns) context.line(js`${column}.save();`)
    const counts = counters.map((counter) => context.constant(counter))
    context.attempt(
      () => {
        if (source.isAllPatches) source.each(run)
        else eachInArray(context, slots, Kind.patch, run)
        context.line(js`${world}.random.skipShuffle(${slots}.length);`)
        context.line(js`${isDone} = true;`)
      },
      () => {
        context.line(js`if (error instanceof ${Halt}) throw error;`)
        for (const column of columns) context.line(js`${column}.restore();`)
        counters.forEach((counter, index) => context.line(js`${counter} = ${counts[index]};`))
      },
    )
  })
  return isDone
}
