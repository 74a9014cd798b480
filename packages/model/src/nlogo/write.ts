import { writeDiagramTree } from '../diagram/write-tree.ts'
import { experimentsToNlogoXml } from '../experiments/write.ts'
import type { Model } from '../model.ts'
import { normalizeText } from '../text/lines.ts'
import { unknownTexts } from '../unknown-parts.ts'
import { versionForNlogo } from '../version.ts'
import { writeXml } from '../xml/write.ts'
import { dialectOf } from './read-widgets.ts'
import { readNlogo } from './read.ts'
import { isSeparator, oneLine, SEPARATOR } from './sections.ts'
import { writeSupplement } from './supplement.ts'
import { writeLinkShape, writeTurtleShape } from './write-shapes.ts'
import { writeWidget } from './write-widgets.ts'

export function writeNlogo(model: Model): string {
  const plain = sectionsOf(model).map(endSection).join(`${SEPARATOR}\n`)
  const supplement = writeSupplement(model, readNlogo(plain, []))
  return supplement === null ? plain : `${plain}${SEPARATOR}\n${supplement}\n`
}

function sectionsOf(model: Model): string[] {
  const version = oneLine(versionForNlogo(model.version))
  const widgetsOf = (place: 'widgets' | 'clientWidgets'): string => {
    const dialect = dialectOf(version, place === 'clientWidgets')
    const known = model[place].map((widget) => writeWidget(widget, dialect))
    return [...known, ...unknownTexts(model, 'nlogo', place)].map((block) => `${block}\n`).join('\n')
  }
  const [twelfth = '', ...further] = unknownTexts(model, 'nlogo', 'sections')
  return [
    model.code,
    widgetsOf('widgets'),
    model.info,
    model.turtleShapes.map(writeTurtleShape).join('\n\n'),
    version,
    model.previewCommands,
    model.systemDynamics ? writeDiagramTree(model.systemDynamics) : '',
    model.experiments?.length ? writeXml(experimentsToNlogoXml(model.experiments, version), 'entities') : '',
    widgetsOf('clientWidgets'),
    model.linkShapes.map(writeLinkShape).join('\n\n'),
    model.snapToGrid ? '1' : '0',
    twelfth,
    ...further,
  ]
}

/** The format has no escape for a line that looks like a separator, so such a line is indented. */
function endSection(text: string): string {
  if (text === '') return ''
  const lines = normalizeText(`${text}\n`).split('\n')
  return lines.map((line) => (isSeparator(line) ? ` ${line}` : line)).join('\n')
}
