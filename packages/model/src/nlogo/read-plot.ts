import { ModelFileError } from '../errors.ts'
import { splitWords, type Word } from '../text/escapes.ts'
import { requireInteger, requireNumber } from '../text/numbers.ts'
import type { Box, PlotPen, PlotWidget } from '../widgets.ts'
import type { Fields } from './fields.ts'

const CODE_POSITION = 15

export function readPlot(fields: Fields, box: Box): PlotWidget {
  const { lines } = fields.block
  const headingIndex = lines.findIndex((line, index) => index >= 12 && line.trim() === 'PENS')
  const fieldCount = headingIndex === -1 ? lines.length : headingIndex
  const code = fieldCount >= CODE_POSITION ? wordsAt(fields, CODE_POSITION) : []
  const autoScale = fieldCount < 13 || fields.flag(13, 'auto scale')

  const pens: PlotPen[] = []
  for (let position = fieldCount + 2; fields.has(position); position++) pens.push(readPen(fields, position))

  return {
    type: 'plot',
    ...box,
    name: fields.optional(6) ?? '',
    xLabel: fields.optional(7),
    yLabel: fields.optional(8),
    xMin: fields.number(9, 'x minimum'),
    xMax: fields.number(10, 'x maximum'),
    yMin: fields.number(11, 'y minimum'),
    yMax: fields.number(12, 'y maximum'),
    autoScaleX: autoScale,
    autoScaleY: autoScale,
    showLegend: fieldCount >= 14 && fields.flag(14, 'legend'),
    setupCode: code.at(0)?.text ?? '',
    updateCode: code.at(1)?.text ?? '',
    pens,
  }
}

function readPen(fields: Fields, position: number): PlotPen {
  const line = fields.lineOf(position)
  const words = wordsAt(fields, position)
  if (words.length < 4 || !words[0].quoted) {
    throw new ModelFileError('A plot pen needs a quoted name, an interval, a mode and a color.', line)
  }
  return {
    name: words[0].text,
    interval: requireNumber(words[1].text, "The pen's interval", line),
    mode: requireInteger(words[2].text, "The pen's mode", line),
    color: requireInteger(words[3].text, "The pen's color", line),
    inLegend: words.at(4)?.text.toLowerCase() !== 'false',
    setupCode: words.at(5)?.text ?? '',
    updateCode: words.at(6)?.text ?? '',
  }
}

function wordsAt(fields: Fields, position: number): Word[] {
  const words = splitWords(fields.text(position, 'code'))
  if (!words) throw new ModelFileError('A string in a plot has no closing double quote.', fields.lineOf(position))
  return words
}
