import type { AgentVariable } from '@bale/lang'
import { OBSERVER, PATCH, type Actor } from '../../world/agent.ts'
import { ownsVariable, setVariable } from '../../world/variables.ts'
import type { Importer } from './importer.ts'
import type { Row } from './rows.ts'
import type { Table } from './table.ts'

/** Sets an agent's variables from its row. */
export type RowAssigner = (actor: Actor, row: Row) => void

/**
 * Matches a table's columns to variables, and warns of those that have no match.
 * `handled` names the columns that the caller reads itself, such as those that tell which agent a row is about.
 */
export function rowAssigner(
  importer: Importer,
  table: Table,
  variables: readonly AgentVariable[],
  handled: readonly string[],
): RowAssigner {
  const { headings, headingLine, title } = table
  const columns = headings.flatMap((heading, index) => {
    // A model may give a global the name of a fixed column, which then appears twice.
    if (heading === '' || (handled.includes(heading) && headings.indexOf(heading) === index)) return []
    // A breed may repeat a name of `turtles-own`.
    const matches = variables.filter((variable) => variable.name === heading)
    const variable = matches.at(headings.slice(0, index).includes(heading) ? -1 : 0)
    if (!variable)
      importer.warn(`The model has no variable "${heading}" in ${title}, so that column is ignored.`, headingLine)
    return variable ? { variable, index } : []
  })
  for (const { name, isBuiltIn } of variables) {
    if (isBuiltIn && !table.has(name) && table.rows.length > 0)
      importer.warn(`${title} has no column "${name}".`, headingLine)
  }
  // With its pen down, a turtle would draw its way to its place.
  columns.sort((a, b) => Number(a.variable.name === 'pen-mode') - Number(b.variable.name === 'pen-mode'))

  return (actor, { cells, line }) => {
    if (cells.length > headings.length) importer.warn('There are more cells than headings; the rest are ignored.', line)
    for (const { variable, index } of columns) assign(importer, actor, variable, cells[index] ?? '', line)
  }
}

function assign(importer: Importer, actor: Actor, variable: AgentVariable, cell: string, line: number): void {
  const isOwned = actor.kind === OBSERVER || actor.kind === PATCH || ownsVariable(actor, variable)
  if (cell === '' && !isOwned) return
  const isLabel = variable.isBuiltIn && variable.name.endsWith('label')
  const valueOfEmpty = isLabel ? '' : 0
  const value = cell === '' ? valueOfEmpty : importer.value(cell, line)
  try {
    if (actor.kind === OBSERVER) importer.runtime.constraints.get(variable)?.check(value)
    setVariable(importer.world, actor, variable, value)
  } catch (error) {
    importer.warnOf(error, `${variable.name} cannot be set.`, line)
  }
}
