import { viewOf } from '@bale/model'
import { hasVariable, savedValue } from '../constraints.ts'
import { RandomGenerator } from '../random/generator.ts'
import type { Workspace } from '../workspace.ts'
import { resizeWorld } from './bounds.ts'

/** Puts back all that a model's code can change, as it was on opening. The compiled code is kept, and stays warm. */
export function resetWorkspace(workspace: Workspace): void {
  const { model, runtime, world, plots } = workspace
  const view = viewOf(model)
  runtime.files.closeAll()
  runtime.files.folder.directory = ''
  resizeWorld(workspace, { ...view, ...view.depth })
  if (world.topology.wrapX !== view.wrapX || world.topology.wrapY !== view.wrapY) world.setWrapping(view)
  if (world.patchSize !== view.patchSize) world.setPatchSize(view.patchSize)
  runtime.extensions.restart()
  runtime.clearAll()
  for (const breed of [world.turtles, world.links, ...world.turtleBreeds, ...world.linkBreeds]) breed.ownShape = null
  for (const widget of model.widgets.filter(hasVariable)) workspace.setGlobal(widget.variable, savedValue(widget))
  for (const plot of plots.all) plot.showLegend = plot.widget.showLegend
  plots.currentPlot = plots.all.at(-1) ?? null
  runtime.isDisplayOn = true
  runtime.timerStart = runtime.host.now()
}

/** Seeds every generator, and makes `new-seed` repeatable too. */
export function seedWorkspace({ runtime, world }: Workspace, seed: number): void {
  for (const random of [world.mainRandom, runtime.plotRandom, runtime.auxiliaryRandom]) random.seed(seed)
  runtime.seedSource = new RandomGenerator(~seed)
}
