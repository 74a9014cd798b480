import { diagramToXml } from '../diagram/xml.ts'
import { experimentToNlogoxXml } from '../experiments/write.ts'
import type { Model, UnknownPart } from '../model.ts'
import { unknownTexts } from '../unknown-parts.ts'
import { element, elementIfAny, writeXml, type Markup } from '../xml/write.ts'
import { NLOGO_PART } from './read.ts'
import { linkShapeToXml, turtleShapeToXml } from './shapes.ts'
import { widgetToXml } from './write-widgets.ts'

export function writeNlogox(model: Model): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${writeXml(modelToXml(model), 'cdata')}\n`
}

export function modelToXml(model: Model): Markup {
  const unknown = (place: UnknownPart['place']): Markup[] => [
    ...unknownTexts(model, 'nlogo', place).map((text) => element(NLOGO_PART, {}, text)),
    ...unknownTexts(model, 'nlogox', place).map((verbatim) => ({ verbatim })),
  ]
  const resources = (model.resources ?? []).map(({ name, extension, content }) =>
    element('resource', { name, extension }, content),
  )
  return element('model', { version: model.version, snapToGrid: model.snapToGrid ?? false }, [
    element('code', {}, model.code),
    element('widgets', {}, [...model.widgets.map(widgetToXml), ...unknown('widgets')]),
    element('info', {}, model.info),
    element('turtleShapes', {}, model.turtleShapes.map(turtleShapeToXml)),
    element('linkShapes', {}, model.linkShapes.map(linkShapeToXml)),
    ...elementIfAny('previewCommands', model.previewCommands),
    ...(model.systemDynamics ? [diagramToXml(model.systemDynamics)] : []),
    ...elementIfAny('experiments', (model.experiments ?? []).map(experimentToNlogoxXml)),
    ...elementIfAny('hubNetClient', [...model.clientWidgets.map(widgetToXml), ...unknown('clientWidgets')]),
    ...elementIfAny('resources', resources),
    ...unknown('sections'),
  ])
}
