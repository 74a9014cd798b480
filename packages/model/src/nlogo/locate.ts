import type { WidgetCodeField, WidgetCodePath } from '../code-sites.ts'
import { findInDiagramTree } from '../diagram/read-tree.ts'
import type { FigureTextPath } from '../diagram/types.ts'
import { splitWords } from '../text/escapes.ts'
import { LineIndex } from '../text/lines.ts'
import { dialectOf, isKnownWidget } from './read-widgets.ts'
import { SECTION, splitSections } from './sections.ts'
import { splitWidgets } from './split-widgets.ts'

/** Each field's line in its widget, counted from 1. */
const POSITIONS: Record<WidgetCodeField, number> = {
  variable: 7,
  code: 7,
  min: 8,
  max: 9,
  step: 11,
  setupCode: 15,
  updateCode: 15,
}
const INPUT_VARIABLE_POSITION = 6
const WORDS_BEFORE_PEN_CODE = 5

export function locateInNlogo(text: string, version: string, path: WidgetCodePath, offset: number): number {
  const { index, field, pen } = path
  const { lines, firstLine } = splitWidgets(splitSections(text)[SECTION.widgets]).filter(isKnownWidget)[index]
  const position = lines[0].trim() === 'INPUTBOX' ? INPUT_VARIABLE_POSITION : POSITIONS[field]
  const lineIndex = pen === undefined ? position - 1 : lines.findLastIndex((line) => line.trim() === 'PENS') + 1 + pen
  const line = lines.at(lineIndex) ?? ''
  const lineStart = new LineIndex(text).startOf(firstLine + lineIndex)

  if (field === 'setupCode' || field === 'updateCode') {
    const wordIndex = (pen === undefined ? 0 : WORDS_BEFORE_PEN_CODE) + (field === 'setupCode' ? 0 : 1)
    const openingQuote = splitWords(line)?.at(wordIndex)?.offset ?? 0
    return lineStart + skipEscaped(line, openingQuote + 1, offset)
  }
  const isEscaped = field === 'code' || dialectOf(version, false).escapesSliders
  return lineStart + (isEscaped ? skipEscaped(line, 0, offset) : offset)
}

export function locateFigureInNlogo(text: string, path: FigureTextPath, offset: number): number {
  const word = findInDiagramTree(splitSections(text)[SECTION.systemDynamics], path)
  return word ? skipEscaped(text, new LineIndex(text).startOf(word.line) + word.offset + 1, offset) : 0
}

/** The column that is `count` characters past `start`, an escape being one character. */
function skipEscaped(line: string, start: number, count: number): number {
  let column = start
  for (let skipped = 0; skipped < count && column < line.length; skipped++) {
    column += /^\\[nrt\\"]/.test(line.slice(column, column + 2)) ? 2 : 1
  }
  return column
}
