import { colorNumberToArgb, nearestColorNumber } from '../colors.ts'
import { formatDouble, parseNumber } from '../text/numbers.ts'
import type { NoteWidget, Widget } from '../widgets.ts'

type Extras = Record<string, string>
type NoteLook = Pick<NoteWidget, 'color' | 'transparent'>

const WHITE = '-1'
const CLEAR = '0'

/** The attributes that make a NetLogo 6 widget look the same in NetLogo 7. */
export function netlogo6Extras(widget: Widget): Extras {
  if (widget.type === 'view' || widget.type === 'output') return {}
  if (widget.type !== 'note') return { sizeVersion: '0' }
  return { markdown: 'false', ...textColorExtras(widget.color), backgroundLight: widget.transparent ? CLEAR : WHITE }
}

/** The attributes to write: those that were read, except where the widget has been changed since. */
export function extrasOf(widget: Widget): Extras {
  const stored = widget.extraAttributes
  if (!stored) return netlogo6Extras(widget)
  if (widget.type !== 'note') return stored
  const look = noteLookOf(stored)
  return {
    ...stored,
    ...(look.color !== widget.color && textColorExtras(widget.color)),
    ...(look.transparent !== widget.transparent && { backgroundLight: widget.transparent ? CLEAR : WHITE }),
  }
}

/** NetLogo 7 gives a note ARGB colours, where NetLogo 6 has a colour number and a flag. */
export function noteLookOf(extras: Partial<Extras>): NoteLook {
  const argb = parseNumber(extras.textColorLight ?? '') ?? colorNumberToArgb(0)
  const exact = parseNumber(extras.colorNumber ?? '')
  const background = parseNumber(extras.backgroundLight ?? '') ?? 0
  return {
    color: exact !== null && colorNumberToArgb(exact) === argb ? exact : nearestColorNumber(argb),
    transparent: background >>> 24 === 0,
  }
}

/** `colorNumber` is Bale's own attribute, for a number such as 15.37 that ARGB cannot tell from 15.3. */
function textColorExtras(color: number): Extras {
  const argb = colorNumberToArgb(color)
  return {
    textColorLight: String(argb),
    ...(nearestColorNumber(argb) !== color && { colorNumber: formatDouble(color) }),
  }
}
