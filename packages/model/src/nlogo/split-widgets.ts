import { ModelFileError } from '../errors.ts'
import { parseNumber } from '../text/numbers.ts'
import { isKnownWidget } from './read-widgets.ts'
import { splitBlocks, type Block } from './sections.ts'

/** The lines, counted from 1, that hold free text and so may be blank. */
const TEXT_POSITIONS = new Map([
  ['GRAPHICS-WINDOW', [25, 27]],
  ['BUTTON', [6, 7, 13]],
  ['SLIDER', [6, 13]],
  ['SWITCH', [6]],
  ['CHOOSER', [6, 8]],
  ['INPUTBOX', [7]],
  ['MONITOR', [6, 7]],
  ['TEXTBOX', [6]],
  ['PLOT', [6, 7, 8]],
])

/** Past a widget's names and numbers, which could happen to look like the start of another. */
const LEAST_LENGTH = 9

/** A section's widgets, each as its lines. */
export function splitWidgets(section: Block): Block[] {
  const blocks = splitBlocks(section, (block, index) => isBlankField(block, section.lines.slice(index, index + 6)))
  for (const { lines, firstLine } of blocks) {
    const joinedAt = lines.findIndex(
      (_, index) => index >= LEAST_LENGTH && startsKnownWidget(lines.slice(index, index + 5)),
    )
    if (joinedAt !== -1) throw new ModelFileError('A blank line is missing above this widget.', firstLine + joinedAt)
  }
  return blocks
}

/** Whether a blank line between `block` and the lines `after` it is an empty label, rather than the widget's end. */
function isBlankField(block: Block, [blank, ...after]: string[]): boolean {
  const [type, next] = [block.lines[0].trim(), after.at(0)?.trim() ?? '']
  if (!TEXT_POSITIONS.get(type)?.includes(block.lines.length + 1)) return false
  if (type === 'GRAPHICS-WINDOW') return parseNumber(next) !== null
  const isSpaceKey = type === 'BUTTON' && blank === ' '
  // Old buttons and sliders end just before their last text field.
  if (block.lines.length === 12) return isSpaceKey || /^(NIL|HORIZONTAL|VERTICAL)$/.test(next)
  return after.some((line) => line.trim() !== '') && !startsKnownWidget(after)
}

function startsKnownWidget(lines: string[]): boolean {
  const hasBox = lines.length === 5 && lines.slice(1).every((line) => /^\s*-?\d+\s*$/.test(line))
  return hasBox && isKnownWidget({ lines, firstLine: 1 })
}
