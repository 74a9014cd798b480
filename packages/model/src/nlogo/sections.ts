export const SEPARATOR = '@#$#@#$#@'

/** Consecutive lines of a file. */
export interface Block {
  lines: string[]
  /** The number of the first, counted from 1. */
  firstLine: number
}

/** The sections in file order. The twelfth is unused, and NetLogo ignores any after it. */
export const SECTION = {
  code: 0,
  widgets: 1,
  info: 2,
  turtleShapes: 3,
  version: 4,
  previewCommands: 5,
  systemDynamics: 6,
  experiments: 7,
  clientWidgets: 8,
  linkShapes: 9,
  settings: 10,
  unused: 11,
} as const

export function isSeparator(line: string): boolean {
  return line.trimEnd() === SEPARATOR
}

export function splitSections(text: string): Block[] {
  const sections: Block[] = [{ lines: [], firstLine: 1 }]
  const lines = text.split('\n')
  if (lines.at(-1) === '') lines.pop()
  lines.forEach((line, index) => {
    if (isSeparator(line)) sections.push({ lines: [], firstLine: index + 2 })
    else sections[sections.length - 1].lines.push(line)
  })
  return sections
}

/** The runs of lines between blank lines. A blank line for which `isField` holds belongs to the run before it. */
export function splitBlocks(section: Block, isField?: (block: Block, index: number) => boolean): Block[] {
  const blocks: Block[] = []
  let current: Block | null = null
  for (const [index, line] of section.lines.entries()) {
    if (line.trim() === '' && !(current && isField?.(current, index))) {
      current = null
    } else if (current) {
      current.lines.push(line)
    } else {
      current = { lines: [line], firstLine: section.firstLine + index }
      blocks.push(current)
    }
  }
  return blocks
}

export function textOf(block: Block): string {
  return block.lines.join('\n')
}

/** For a field that has no escapes. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ')
}
