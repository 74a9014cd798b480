import { ModelFileError } from '../errors.ts'
import type { Model } from '../model.ts'
import { CURRENT_VERSION, is3dVersion, isOlderThan } from '../version.ts'
import type { Widget } from '../widgets.ts'
import { readLinkShape, readTurtleShape } from './read-shapes.ts'
import { readWidget } from './read-widgets.ts'
import { SEPARATOR, splitBlocks, splitSections, textOf, type Block } from './sections.ts'

export function readNlogo(text: string): Model {
  const sections = splitSections(text)
  if (sections.length < 2) {
    throw new ModelFileError(
      `This is not a NetLogo model: it has no ${SEPARATOR} line between its code and its interface.`,
    )
  }
  const section = (number: number): Block => sections.at(number - 1) ?? { lines: [], firstLine: 1 }
  const version = textOf(section(5)).trim() || CURRENT_VERSION
  const widgetsOf = (block: Block, isClient: boolean): Widget[] => {
    const dialect = { isClient, is3d: is3dVersion(version), escapesSliders: isOlderThan(version, '6.0-M1') }
    return splitBlocks(block).flatMap((lines) => readWidget(lines, dialect) ?? [])
  }
  return {
    version,
    code: textOf(section(1)),
    widgets: widgetsOf(section(2), false),
    info: textOf(section(3)),
    turtleShapes: splitBlocks(section(4)).map(readTurtleShape),
    previewCommands: textOf(section(6)),
    clientWidgets: widgetsOf(section(9), true),
    linkShapes: splitBlocks(section(10)).map(readLinkShape),
  }
}
