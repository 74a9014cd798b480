import { readDiagramTree } from '../diagram/read-tree.ts'
import { ModelFileError, quoteForMessage } from '../errors.ts'
import { readExperimentsXml } from '../experiments/read.ts'
import type { Model, UnknownPart } from '../model.ts'
import { parseNumber } from '../text/numbers.ts'
import { currentVersion } from '../version.ts'
import type { Widget } from '../widgets.ts'
import { readXml } from '../xml/read.ts'
import { readLinkShape, readTurtleShape } from './read-shapes.ts'
import { dialectOf, isKnownWidget, readWidget } from './read-widgets.ts'
import { SECTION, SEPARATOR, splitBlocks, splitSections, textOf, type Block } from './sections.ts'
import { splitWidgets } from './split-widgets.ts'
import { applySupplement, isSupplement } from './supplement.ts'

/** NetLogo 4.0 saved the command center as a widget. It holds nothing of the model. */
const COMMAND_CENTER = 'CC-WINDOW'
const LINES_OF_3D_VIEW = 28

/** Reads a .nlogo or .nlogo3d file of any version. What had to be assumed is added to `notes`. */
export function readNlogo(text: string, notes: string[]): Model {
  const sections = splitSections(text)
  if (sections.length < 2) {
    throw new ModelFileError(
      `This is not a NetLogo model: it has no ${SEPARATOR} line between its code and its interface.`,
    )
  }
  if (sections.length <= SECTION.linkShapes) {
    notes.push(`The file ends after ${sections.length} of a model's 12 sections; the others were taken to be empty.`)
  }
  const supplement = sections.slice(SECTION.unused).find(isSupplement)
  const model = readSections(
    sections.filter((section) => section !== supplement),
    notes,
  )
  return supplement ? applySupplement(model, supplement) : model
}

function readSections(sections: Block[], notes: string[]): Model {
  const section = (name: keyof typeof SECTION): Block => sections.at(SECTION[name]) ?? { lines: [], firstLine: 1 }
  const isBlank = (name: keyof typeof SECTION): boolean => textOf(section(name)).trim() === ''
  const blocks = { widgets: splitWidgets(section('widgets')), clientWidgets: splitWidgets(section('clientWidgets')) }

  const version = isBlank('version') ? assumeVersion(blocks.widgets, notes) : readVersion(section('version'))
  const widgetsOf = (place: keyof typeof blocks): Widget[] =>
    blocks[place].flatMap((block) => readWidget(block, dialectOf(version, place === 'clientWidgets')) ?? [])
  const experiments = isBlank('experiments')
    ? []
    : readExperimentsXml(readXml(textOf(section('experiments')), section('experiments').firstLine))
  const unknownParts = [
    ...unknownWidgets(blocks.widgets, 'widgets'),
    ...unknownWidgets(blocks.clientWidgets, 'clientWidgets'),
    ...unknownSections(sections.slice(SECTION.unused)),
  ]
  return {
    version,
    code: textOf(section('code')),
    info: textOf(section('info')),
    widgets: widgetsOf('widgets'),
    clientWidgets: widgetsOf('clientWidgets'),
    turtleShapes: splitBlocks(section('turtleShapes')).map(readTurtleShape),
    linkShapes: splitBlocks(section('linkShapes')).map(readLinkShape),
    previewCommands: textOf(section('previewCommands')),
    ...(experiments.length > 0 && { experiments }),
    ...(!isBlank('systemDynamics') && { systemDynamics: readDiagramTree(section('systemDynamics')) }),
    ...((parseNumber(textOf(section('settings'))) ?? 0) !== 0 && { snapToGrid: true }),
    ...(unknownParts.length > 0 && { unknownParts }),
  }
}

function readVersion(section: Block): string {
  const version = textOf(section).trim()
  if (/^NetLogo\b.*$/i.test(version)) return version
  const reason = `The fifth section should name a NetLogo version, but holds ${quoteForMessage(version)}.`
  throw new ModelFileError(`${reason} A ${SEPARATOR} line above it may be missing or doubled.`, section.firstLine)
}

function assumeVersion(widgets: Block[], notes: string[]): string {
  const view = widgets.find((block) => block.lines[0].trim() === 'GRAPHICS-WINDOW')
  const version = currentVersion(view?.lines.length === LINES_OF_3D_VIEW)
  notes.push(`The file does not say which NetLogo saved it, so ${version} was assumed.`)
  return version
}

function unknownWidgets(blocks: Block[], place: UnknownPart['place']): UnknownPart[] {
  const unknown = blocks.filter((block) => !isKnownWidget(block) && block.lines[0].trim() !== COMMAND_CENTER)
  return unknown.map((block) => ({ format: 'nlogo', place, text: textOf(block) }))
}

function unknownSections(sections: Block[]): UnknownPart[] {
  const texts = sections.map(textOf)
  const count = texts.findLastIndex((text) => text.trim() !== '') + 1
  return texts.slice(0, count).map((text) => ({ format: 'nlogo', place: 'sections', text }))
}
