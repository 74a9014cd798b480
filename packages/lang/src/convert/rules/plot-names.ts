import { quoteString } from '../../lex/literal.ts'
import { addProcedure, type Rule } from '../rule.ts'
import { insert, type Change } from '../source.ts'

/** Plots, and pens within a plot (given by its new name), that were renamed. */
export interface PlotRenames {
  plots: [from: string, to: string][]
  pens: [plot: string, from: string, to: string][]
}

/** Makes code that selects a plot or a pen by its old name find it under its new one. */
export function renamedPlots({ plots, pens }: PlotRenames): Rule['changesIn'] {
  const lookUps = [
    {
      command: 'set-current-plot',
      reporter: '_renamed-plot',
      cases: plots.map(([from, to]) => `  if _name = ${quoteString(from)} [ report ${quoteString(to)} ]`),
    },
    {
      command: 'set-current-plot-pen',
      reporter: '_renamed-pen',
      cases: pens.map(
        ([plot, from, to]) =>
          `  if plot-name = ${quoteString(plot)} and _name = ${quoteString(from)} [ report ${quoteString(to)} ]`,
      ),
    },
  ].filter(({ cases }) => cases.length > 0)

  return ({ source, vocabulary, isCodeTab, calls }) =>
    lookUps.flatMap(({ command, reporter, cases }): Change[] => {
      const reason = `Added the reporter ${reporter}, through which ${command} finds the new names`
      const changes = calls(command).map((call) => ({
        reason,
        edits: [insert(call.token.end, ` ${reporter} (`), insert(call.end, ' )')],
      }))
      if (!isCodeTab || !vocabulary.mentioned.has(command)) return changes
      const procedure = addProcedure(source, [`to-report ${reporter} [ _name ]`, ...cases, '  report _name', 'end'])
      return [...changes, { reason, edits: [procedure] }]
    })
}
