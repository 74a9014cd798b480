// What a .nlogo file has no field for is kept as .nlogox markup in a last section of its own. NetLogo ignores that
// section, and drops it when it saves.
import type { Model } from '../model.ts'
import { readNlogox } from '../nlogox/read.ts'
import { modelToXml } from '../nlogox/write.ts'
import { isSame } from '../same.ts'
import { sortedUnknownParts } from '../unknown-parts.ts'
import { versionForNlogo } from '../version.ts'
import type { Widget } from '../widgets.ts'
import { readXml } from '../xml/read.ts'
import { writeXml } from '../xml/write.ts'
import { dialectOf } from './read-widgets.ts'
import { textOf, type Block } from './sections.ts'
import { writeWidget } from './write-widgets.ts'

const HEADING = 'Bale keeps here what only a .nlogox file can hold. NetLogo ignores this section.'

/** Indented, no line of the markup can be taken for a separator. */
const INDENT = '  '

export function isSupplement(section: Block): boolean {
  return section.lines.at(0)?.trim() === HEADING
}

/** The section that holds what `model` has and `stored`, its plain .nlogo form, lacks. Null if there is nothing. */
export function writeSupplement(model: Model, stored: Model): string | null {
  const widgetsOf = (place: 'widgets' | 'clientWidgets'): Widget[] =>
    model[place].filter((widget, index) => !isSame(widget, stored[place].at(index)))
  const supplement: Model = {
    version: model.version,
    code: '',
    info: '',
    previewCommands: '',
    turtleShapes: [],
    linkShapes: [],
    widgets: widgetsOf('widgets'),
    clientWidgets: widgetsOf('clientWidgets'),
    resources: model.resources,
    unknownParts: model.unknownParts?.filter((part) => part.format === 'nlogox'),
  }
  const lists = [supplement.widgets, supplement.clientWidgets, supplement.resources, supplement.unknownParts]
  if (model.version === stored.version && lists.every((list) => !list?.length)) return null
  const lines = writeXml(modelToXml(supplement), 'cdata').split('\n')
  return [HEADING, ...lines.map((line) => INDENT + line)].join('\n')
}

/** Whatever has been edited in the other sections since the supplement was written stays as it is there. */
export function applySupplement(stored: Model, section: Block): Model {
  const lines = section.lines.slice(1).map((line) => (line.startsWith(INDENT) ? line.slice(INDENT.length) : line))
  const supplement = readNlogox(readXml(textOf({ ...section, lines }), section.firstLine + 1))

  const restore = (place: 'widgets' | 'clientWidgets'): Widget[] => {
    const dialect = dialectOf(stored.version, place === 'clientWidgets')
    const fullWidgets = new Map(supplement[place].map((widget) => [writeWidget(widget, dialect), widget]))
    return stored[place].map((widget) => fullWidgets.get(writeWidget(widget, dialect)) ?? widget)
  }
  const unknownParts = sortedUnknownParts([...(stored.unknownParts ?? []), ...(supplement.unknownParts ?? [])])
  return {
    ...stored,
    version: versionForNlogo(supplement.version) === stored.version ? supplement.version : stored.version,
    widgets: restore('widgets'),
    clientWidgets: restore('clientWidgets'),
    ...(supplement.resources && { resources: supplement.resources }),
    ...(unknownParts.length > 0 && { unknownParts }),
  }
}
