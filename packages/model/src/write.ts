import type { Model, ModelFormat } from './model.ts'
import { writeNlogo } from './nlogo/write.ts'
import { writeNlogox } from './nlogox/write.ts'
import { readModel } from './read.ts'
import { isSame } from './same.ts'

/** The text of a model file. Reading it gives the same model, but for what `describeLosses` lists. */
export function writeModel(model: Model, format: ModelFormat): string {
  return format === 'nlogo' ? writeNlogo(model) : writeNlogox(model)
}

/** The format that a file's name asks for; null if it is not a model's name. */
export function formatOfName(name: string): ModelFormat | null {
  const match = /\.nlogo(x?)(3d)?$/i.exec(name)
  if (!match) return null
  return match[1] === '' ? 'nlogo' : 'nlogox'
}

const PART_NAMES: [keyof Model, string][] = [
  ['version', 'the version'],
  ['code', 'the code'],
  ['info', 'the Info tab'],
  ['widgets', 'the interface'],
  ['clientWidgets', 'the HubNet client interface'],
  ['turtleShapes', 'the turtle shapes'],
  ['linkShapes', 'the link shapes'],
  ['previewCommands', 'the preview commands'],
  ['experiments', 'the experiments'],
  ['systemDynamics', 'the system dynamics diagram'],
  ['resources', 'the bundled files'],
  ['unknownParts', 'the unknown widgets and sections'],
]

const FORMAT_LIMITS: Record<ModelFormat, string> = {
  nlogo: 'a .nlogo file cannot hold a carriage return, a line that looks like its separator, or a line break in a name',
  nlogox: 'XML cannot hold control characters, so each became a space',
}

/** What saving in `format` alters, and what NetLogo itself will not see of the saved file, in words for the user. */
export function describeLosses(model: Model, format: ModelFormat): string[] {
  const saved = readModel(writeModel(model, format))
  const altered = PART_NAMES.filter(([part]) => !isSame(model[part] ?? [], saved[part] ?? []))
  const losses = altered.map(([, name]) => `Text in ${name} was altered: ${FORMAT_LIMITS[format]}.`)
  const unseen = format === 'nlogo' ? netlogo7Features(model) : []
  if (unseen.length === 0) return losses
  return [
    ...losses,
    `Kept for Bale only, as NetLogo 6 ignores them and drops them when it saves: ${unseen.join('; ')}.`,
  ]
}

function netlogo7Features(model: Model): string[] {
  const widgets = [...model.widgets, ...model.clientWidgets]
  const features: [isUsed: boolean, name: string][] = [
    [Boolean(model.resources?.length), 'bundled files'],
    [widgets.some((widget) => widget.type === 'monitor' && widget.units), "monitors' units"],
    [
      widgets.some((widget) => widget.type === 'plot' && widget.autoScaleX !== widget.autoScaleY),
      'plots that scale one axis only',
    ],
    [widgets.some((widget) => widget.extraAttributes), "NetLogo 7's widget looks"],
    [(model.unknownParts ?? []).some((part) => part.format === 'nlogox'), 'unknown widgets and sections'],
  ]
  return features.filter(([isUsed]) => isUsed).map(([, name]) => name)
}
