/** What an agent monitor reads. None of it runs the model's code or draws a random number. */
import type { AgentVariable } from '@bale/lang'
import { exportedVariables } from './export/export-world.ts'
import { formatValue } from './values/format.ts'
import { isList, type Value } from './values/value.ts'
import { type Actor, LINK, OBSERVER, PATCH } from './world/agent.ts'
import { getVariable, ownsVariable } from './world/variables.ts'
import type { World } from './world/world.ts'

/** Each variable that `actor` has, with its value in at most `maxLength` characters and an ellipsis. */
export function readVariables(world: World, actor: Actor, maxLength: number): { name: string; text: string }[] {
  return variablesOf(world, actor).map((variable) => ({
    name: variable.name,
    text: briefText(getVariable(world, actor, variable), maxLength),
  }))
}

function variablesOf({ program }: World, actor: Actor): readonly AgentVariable[] {
  if (actor.kind === OBSERVER) return program.variables.observer
  if (actor.kind === PATCH) return exportedVariables(program, 'patch')
  const ofKind = exportedVariables(program, actor.kind === LINK ? 'link' : 'turtle')
  return ofKind.filter((variable) => ownsVariable(actor, variable))
}

/** Looks at no more of a list or a string than it shows. */
function briefText(value: Value, maxLength: number): string {
  let text = ''
  function write(part: Value): void {
    if (!isList(part)) {
      text += formatValue(typeof part === 'string' ? part.slice(0, maxLength) : part, 'readable')
      return
    }
    text += '['
    for (let index = 0; index < part.length && text.length <= maxLength; index++) {
      if (index > 0) text += ' '
      write(part[index])
    }
    text += ']'
  }
  write(value)
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text
}
