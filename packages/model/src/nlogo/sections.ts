export const SEPARATOR = '@#$#@#$#@'

/** Consecutive lines of a file. */
export interface Block {
  lines: string[]
  /** The number of the first, counted from 1. */
  firstLine: number
}

export function splitSections(text: string): Block[] {
  const sections: Block[] = [{ lines: [], firstLine: 1 }]
  const lines = text.split('\n')
  if (lines.at(-1) === '') lines.pop()
  lines.forEach((line, index) => {
    if (line.trim() === SEPARATOR) sections.push({ lines: [], firstLine: index + 2 })
    else sections[sections.length - 1].lines.push(line)
  })
  return sections
}

/** The runs of lines between blank lines. */
export function splitBlocks(section: Block): Block[] {
  const blocks: Block[] = []
  let current: Block | null = null
  for (const [index, line] of section.lines.entries()) {
    if (line.trim() === '') {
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
