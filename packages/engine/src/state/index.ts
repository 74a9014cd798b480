/**
 * A running model as plain data, and back. Unlike `export-world` it keeps every order and every generator, so a run
 * goes on exactly as it would have. Things are matched by name, so the model may have been edited in between.
 */
import { restoreHubNet, type SavedHubNet, saveHubNet } from '../hubnet/saved-hubnet.ts'
import type { SavedFiles } from '../io/open-files.ts'
import type { RandomGenerator } from '../random/generator.ts'
import type { Runtime } from '../runtime.ts'
import type { Workspace } from '../workspace.ts'
import { restorePlot, type SavedPlot, savePlot } from './plots.ts'
import { ValueReader, ValueWriter } from './values.ts'
import { restoreWorld, type SavedWorld, saveWorld } from './world.ts'

const VALUES_PER_POINT = 3

/** It shares arrays with the model: copy or restore it before the model runs on. */
export interface SavedState {
  world: SavedWorld
  /** The lines of `export-world`'s EXTENSIONS section. */
  extensionObjects: string[]
  generators: string[]
  plots: SavedPlot[]
  currentPlot: string | null
  output: string
  files: SavedFiles
  hubnet: SavedHubNet
  isDisplayOn: boolean
  /** On the host's clock. */
  timerStart: number
}

/**
 * Call it between jobs. It changes nothing, and runs none of the model's code.
 * @throws RangeError if there are more than `maxValues` numbers or their like to keep, or lists nest too deeply.
 */
export function saveState({ runtime }: Workspace, maxValues = Infinity): SavedState {
  const { world, plots, extensions } = runtime
  const writer = new ValueWriter(maxValues)
  for (const { count } of plots.all.flatMap((plot) => plot.pens)) writer.reserve(count * VALUES_PER_POINT)
  extensions.beginExport()
  return {
    world: saveWorld(world, writer),
    extensionObjects: extensions.finishExport(),
    generators: generatorsOf(runtime).map((generator) => generator.toText()),
    plots: plots.all.map(savePlot),
    currentPlot: plots.currentPlot?.name ?? null,
    output: runtime.output.text,
    files: runtime.files.save(),
    hubnet: saveHubNet(runtime.hubnet),
    isDisplayOn: runtime.isDisplayOn,
    timerStart: runtime.timerStart,
  }
}

/**
 * Fills a workspace that has run no code. The host is told nothing of the output or the drawing, which it keeps.
 * Gives a description of each value that could not be brought back.
 */
export function restoreState(workspace: Workspace, saved: SavedState): string[] {
  const { runtime } = workspace
  const { plots } = runtime
  const reader = new ValueReader(workspace)
  restoreWorld(runtime, saved.world, reader)
  reader.fillExtensionObjects(saved.extensionObjects)
  const unrestored = [...plots.all]
  for (const plot of saved.plots) {
    const match = unrestored.findIndex(({ name }) => name === plot.name)
    if (match >= 0) restorePlot(unrestored.splice(match, 1)[0], plot)
  }
  plots.currentPlot = plots.all.find(({ name }) => name === saved.currentPlot) ?? plots.currentPlot
  runtime.output.text = runtime.output.hasWidget ? saved.output : ''
  runtime.files.restore(saved.files)
  restoreHubNet(runtime.hubnet, saved.hubnet)
  runtime.isDisplayOn = saved.isDisplayOn
  runtime.timerStart = saved.timerStart
  generatorsOf(runtime).forEach((generator, index) => generator.restore(saved.generators[index]))
  return [...reader.losses]
}

/** Not the monitors' generator, which moves whenever a console is open and decides nothing in the world. */
function generatorsOf({ world, plotRandom }: Runtime): RandomGenerator[] {
  return [world.mainRandom, plotRandom]
}
