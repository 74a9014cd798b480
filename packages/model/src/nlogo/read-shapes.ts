import { ModelFileError, quoteForMessage } from '../errors.ts'
import type { LinkLine, LinkShape, ShapeElement, TurtleShape } from '../shapes.ts'
import { requireInteger, requireNumber } from '../text/numbers.ts'
import type { Block } from './sections.ts'

const LINES_BEFORE_INDICATOR = 5

/** A shape with no name starts with a blank line, which splitting into blocks has dropped. */
function withBlankName({ lines, firstLine }: Block): Block {
  return { lines: ['', ...lines], firstLine: firstLine - 1 }
}

export function readTurtleShape(block: Block): TurtleShape {
  const isNameless = /^(true|false)\s*\n\d+\s*$/.test(block.lines.slice(0, 2).join('\n'))
  const { lines, firstLine } = isNameless ? withBlankName(block) : block
  const name = lines.at(0)?.trim() ?? ''
  if (lines.length < 3) throw new ModelFileError(`The shape ${quoteForMessage(name)} is cut short.`, firstLine)
  return {
    name,
    rotatable: isTrue(lines[1]),
    editableColorIndex: requireInteger(lines[2], "A shape's color index", firstLine + 2),
    elements: lines.slice(3).map((text, index) => readElement(text, firstLine + 3 + index)),
  }
}

export function readLinkShape(block: Block): LinkShape {
  const isNameless = wordsOf(block.lines.at(1) ?? '').length > 1
  const { lines, firstLine } = isNameless ? withBlankName(block) : block
  const name = lines[0].trim()
  if (lines.length <= LINES_BEFORE_INDICATOR) {
    throw new ModelFileError(`The link shape ${quoteForMessage(name)} is cut short.`, firstLine)
  }
  return {
    name,
    curviness: requireNumber(lines[1], "A link shape's curviness", firstLine + 1),
    lines: lines.slice(2, LINES_BEFORE_INDICATOR).map((text, index) => readLinkLine(text, firstLine + 2 + index)),
    indicator: readTurtleShape({
      lines: lines.slice(LINES_BEFORE_INDICATOR),
      firstLine: firstLine + LINES_BEFORE_INDICATOR,
    }),
  }
}

function readLinkLine(text: string, line: number): LinkLine {
  const numbers = wordsOf(text).map((word) => requireNumber(word, "Each part of a link shape's line", line))
  const [offset, visible = 0, ...dashes] = numbers
  return { offset, visible: visible !== 0, dashes }
}

function readElement(text: string, line: number): ShapeElement {
  const [keyword, colorText = '', ...rest] = wordsOf(text)
  const flagCount = keyword === 'Line' ? 1 : 2
  const [filled, marked] = [rest[0], rest[flagCount - 1]].map(isTrue)
  const color = requireInteger(colorText, `The color of a shape's ${quoteForMessage(keyword)}`, line)
  const numbers = rest.slice(flagCount).map((word) => requireNumber(word, "A shape's coordinate", line))

  if (keyword === 'Polygon' && numbers.length % 2 === 0) {
    const points: [number, number][] = []
    for (let index = 0; index < numbers.length; index += 2) points.push([numbers[index], numbers[index + 1]])
    return { type: 'polygon', color, filled, marked, points }
  }
  if (keyword === 'Circle' && numbers.length >= 3) {
    const [x, y, diameter] = numbers
    return { type: 'circle', color, filled, marked, x, y, diameter }
  }
  if (numbers.length >= 4) {
    const [x1, y1, x2, y2] = numbers
    if (keyword === 'Rectangle') return { type: 'rectangle', color, filled, marked, x1, y1, x2, y2 }
    if (keyword === 'Line') return { type: 'line', color, marked, x1, y1, x2, y2 }
  }
  throw new ModelFileError(`${quoteForMessage(text)} is not a whole Polygon, Circle, Rectangle or Line.`, line)
}

function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/)
}

function isTrue(word: string | undefined): boolean {
  return word?.trim().toLowerCase() === 'true'
}
