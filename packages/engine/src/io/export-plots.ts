import { exportHeading, plainCell, plainRow, valueRow } from '../export/csv.ts'
import { plotBlock } from '../export/plot-block.ts'
import type { Plot } from '../plots/plot.ts'
import type { Runtime } from '../runtime.ts'
import { getVariable } from '../world/variables.ts'

/** The text of `export-plot`, whose kind is `plot`, or of `export-all-plots`. */
export function exportPlots(runtime: Runtime, kind: 'plot' | 'plots', plots: readonly Plot[]): string {
  const { world } = runtime
  const settings = [...runtime.constraints.keys()]
  const lines = [
    ...exportHeading(runtime, kind),
    plainCell('MODEL SETTINGS'),
    plainRow(settings.map((global) => global.name)),
    valueRow(settings.map((global) => getVariable(world, world.observer, global))),
    '',
    ...plots.flatMap(plotBlock),
  ]
  return `${lines.join('\n')}\n`
}
