import { raise, RuntimeError } from '../../errors.ts'
import { OUTPUT_CELL_LENGTH } from '../../export/export-world.ts'
import type { Runtime } from '../../runtime.ts'
import { importMarks } from '../../space/drawing-section.ts'
import type { Bounds } from '../../world/topology.ts'
import {
  importLinks,
  importPatches,
  importTurtles,
  linksTable,
  patchesTable,
  requireTurtlesDefined,
  turtlesTable,
} from './agents.ts'
import { importDrawing } from './drawing.ts'
import { boundsIn, globalsTable, importGlobals } from './globals.ts'
import { Importer } from './importer.ts'
import { importPlots, savedPlots, type SavedPlots } from './plots.ts'
import { readRows, WorldFileError, type Row } from './rows.ts'
import { splitSections, type Sections } from './sections.ts'
import type { Table } from './table.ts'

interface WorldFile {
  sections: Sections
  bounds: Bounds
  globals: Table
  turtles: Table
  patches: Table
  links: Table | null
  plots: SavedPlots
}

/**
 * Replaces the world with a saved one. Warnings go to the Command Center.
 * @throws RuntimeError. A fault in the file's layout is found before anything changes; a later one clears the world.
 */
export function importWorld(runtime: Runtime, text: string, fileName: string): void {
  const importer = new Importer(runtime)
  try {
    const file = readWorldFile(text)
    resize(runtime, file.bounds)
    restore(importer, file)
  } catch (error) {
    if (!(error instanceof WorldFileError || error instanceof RuntimeError)) throw error
    raise(`Can't import ${fileName}. ${error.message}`)
  }
  importer.printWarnings(fileName)
}

function readWorldFile(text: string): WorldFile {
  const sections = splitSections(readRows(text))
  const globals = globalsTable(sections.GLOBALS)
  const bounds = boundsIn(globals)
  return {
    sections,
    bounds,
    globals,
    turtles: turtlesTable(sections.TURTLES),
    patches: patchesTable(sections.PATCHES, bounds),
    links: linksTable(sections.LINKS),
    plots: savedPlots(sections.PLOTS),
  }
}

function resize({ world }: Runtime, bounds: Bounds): void {
  if (!world.is3d && (bounds.minPzcor || bounds.maxPzcor))
    throw new WorldFileError('It is a 3D world, and this model is 2D.')
  if (!world.hasBounds(bounds)) world.resize(bounds)
}

function restore(importer: Importer, { sections, globals, turtles, patches, links, plots }: WorldFile): void {
  const { runtime } = importer
  runtime.clearAll()
  try {
    if (sections['RANDOM STATE'].length > 0) runtime.world.mainRandom.restore(sections['RANDOM STATE'][0].cells[0])
    importGlobals(importer, globals)
    importTurtles(importer, turtles)
    importPatches(importer, patches)
    if (links) importLinks(importer, links)
    requireTurtlesDefined(importer, turtles)
    if (runtime.world.space) importMarks(importer, runtime.world.space.drawing.marks, sections.DRAWING)
    else if (sections.DRAWING.length > 0) importDrawing(importer, sections.DRAWING)
    importOutput(importer, sections.OUTPUT)
    importPlots(importer, plots)
    importExtensionObjects(importer, sections.EXTENSIONS)
  } catch (error) {
    runtime.clearAll()
    throw error
  } finally {
    runtime.extensions.finishImport()
  }
}

/** Reading an object's long form fills it. The other rows name the extensions. */
function importExtensionObjects(importer: Importer, rows: Row[]): void {
  for (const { cells, line } of rows) if (cells[0].startsWith('{{')) importer.value(cells[0], line)
}

function importOutput(importer: Importer, rows: Row[]): void {
  const { output } = importer.runtime
  if (!output.hasWidget) return
  for (const { cells, line } of rows) {
    const text = importer.value(cells[0], line)
    if (typeof text !== 'string') continue
    // An export puts a comma into the middle of a long line.
    const hasComma = text.length > OUTPUT_CELL_LENGTH && text[OUTPUT_CELL_LENGTH] === ','
    output.append(hasComma ? text.slice(0, OUTPUT_CELL_LENGTH) + text.slice(OUTPUT_CELL_LENGTH + 1) : text)
  }
}
