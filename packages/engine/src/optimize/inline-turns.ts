import { walk, type CallNode, type Command, type Procedure, type Statement } from '@bale/lang'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { emitStatements } from '../compile/emit.ts'
import { commandExit } from '../compile/exits.ts'
import { frameOf } from '../compile/functions.ts'
import { unwind } from '../compile/unwind.ts'

// In code that takes turns, a call goes through the scheduler, which costs more than most procedures do. So small procedures
// are compiled in line there, and one that ends by calling itself becomes a loop.

/** How many nodes of other procedures one call may bring in. */
const BUDGET = 400

/** A procedure that is being compiled in line. */
export interface Expansion {
  procedure: Procedure
  outer: Expansion | null
  /** Shared by all the expansions under one call. */
  budget: { nodes: number }
  label: Code
  /** How many calls deep it would be by now, for stack traces. */
  depth: Code
}

/** Reports whether the call was compiled in line. */
export function tryInline(context: Context, call: CallNode, inputs: readonly Code[]): boolean {
  const { procedure } = call
  const { expansion, stopFlag } = context.around
  if (stopFlag || !context.unit.hasProcedures) return false
  if (
    expansion?.procedure === procedure &&
    lastCommands(procedure.statements).includes(call) &&
    !makesClosures(procedure)
  ) {
    const copies = inputs.map((input) => context.constant(input))
    procedure.parameters.forEach((parameter, index) =>
      context.line(js`${context.unit.localName(parameter)} = ${copies[index]};`),
    )
    context.line(js`${expansion.depth}++;`)
    context.spendFuel()
    context.line(js`continue ${expansion.label};`)
    return true
  }

  const budget = expansion?.budget ?? { nodes: BUDGET }
  const size = nodesOf(procedure).length
  if (size > budget.nodes || isExpanding(expansion, procedure)) return false
  budget.nodes -= size
  context.unit.keepingLocalNames(() => expand(context, call, inputs, budget))
  return true
}

function expand(context: Context, call: CallNode, inputs: readonly Code[], budget: Expansion['budget']): void {
  const { procedure } = call
  const { unit } = context
  const label = unit.newName('loop')
  const depth = context.variable(1)
  const expansion = { procedure, outer: context.around.expansion, budget, label, depth }
  const exit = { ...commandExit, stop: js`break ${label};`, vanish: js`break ${label};` }

  context.attempt(
    () => {
      procedure.parameters.forEach((parameter, index) => context.declare(unit.nameLocal(parameter), inputs[index]))
      context.block(js`${label}: for (;;)`, () => {
        emitStatements(context.with({ expansion, exit, frames: [], errorMessage: null }), procedure.statements)
        context.line(js`break;`)
      })
    },
    () => {
      const unwound = context.constant(
        js`${unwind}(error, ${context.around.builder.whereabouts()}, ${frameOf(procedure)}, ${depth})`,
      )
      context.blame(call)
      context.line(js`throw ${unwound};`)
    },
  )
}

function isExpanding(expansion: Expansion | null, procedure: Procedure): boolean {
  return expansion !== null && (expansion.procedure === procedure || isExpanding(expansion.outer, procedure))
}

/** The commands after which nothing is left to do. */
function lastCommands(statements: readonly Statement[]): Command[] {
  const command = statements.at(-1)?.command
  if (!command) return []
  if (command.type !== 'primitive' || !['if', 'ifelse'].includes(command.syntax.name)) return [command]
  return command.inputs.flatMap((input) => (input.type === 'command-block' ? lastCommands(input.statements) : []))
}

/** A closure could keep an input that the loop would then overwrite. */
function makesClosures(procedure: Procedure): boolean {
  return nodesOf(procedure).includes('anonymous')
}

function nodesOf({ statements }: Procedure): string[] {
  const types: string[] = []
  for (const { command } of statements) walk(command, (node) => types.push(node.type))
  return types
}
