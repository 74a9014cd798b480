import { type Row, WorldFileError } from './rows.ts'

const SECTION_NAMES = [
  'RANDOM STATE',
  'GLOBALS',
  'TURTLES',
  'PATCHES',
  'LINKS',
  'DRAWING',
  'OUTPUT',
  'PLOTS',
  'EXTENSIONS',
] as const
const REQUIRED: readonly SectionName[] = ['GLOBALS', 'TURTLES', 'PATCHES']

export type SectionName = (typeof SECTION_NAMES)[number]

/** The rows under each section's name. A section that the file lacks has none. */
export type Sections = Record<SectionName, Row[]>

/** @throws WorldFileError if a required section is missing or out of order. */
export function splitSections(rows: Row[]): Sections {
  const sections = Object.fromEntries(SECTION_NAMES.map((name) => [name, [] as Row[]])) as Sections
  let current: { name: SectionName; line: number } | undefined
  for (const row of rows) {
    // The line after PLOTS names a plot, and extensions write what they like.
    const isFreeText = current?.name === 'EXTENSIONS' || (current?.name === 'PLOTS' && row.line === current.line + 1)
    const name = isFreeText ? undefined : sectionNamedBy(row)
    if (name === undefined) {
      if (current) sections[current.name].push(row)
    } else if (current && SECTION_NAMES.indexOf(name) <= SECTION_NAMES.indexOf(current.name)) {
      throw new WorldFileError(`the ${name} section is out of order: it cannot follow ${current.name}.`, row.line)
    } else {
      current = { name, line: row.line }
    }
  }
  const missing = REQUIRED.find((name) => sections[name].length === 0)
  if (missing) throw new WorldFileError(`It has no ${missing} section, so it is not a whole file from export-world.`)
  return sections
}

function sectionNamedBy({ cells }: Row): SectionName | undefined {
  if (cells.length !== 1) return undefined
  const text = cells[0].trim().toUpperCase()
  return SECTION_NAMES.find((name) => name === text)
}
