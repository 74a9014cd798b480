import { ModelFileError, quoteForMessage } from '../errors.ts'
import { fileLimits } from '../limits.ts'
import type { Literal } from '../widgets.ts'
import { quote, splitWords } from './escapes.ts'
import { formatNumber, parseNumber } from './numbers.ts'

const HUES = 'gray red orange brown yellow green lime turquoise cyan sky blue violet magenta pink'.split(' ')

const CONSTANTS = new Map<string, Literal>([
  ['true', true],
  ['false', false],
  ['nobody', 'nobody'],
  ['e', Math.E],
  ['pi', Math.PI],
  ['black', 0],
  ['white', 9.9],
  ['grey', 5],
  ...HUES.map((hue, index): [string, Literal] => [hue, index * 10 + 5]),
])

/** Reads NetLogo literals separated by spaces, as the inside of a list. `line` is for messages. */
export function readLiterals(text: string, line: number): Literal[] {
  const words = splitWords(text)
  if (!words) throw new ModelFileError('A string has no closing double quote.', line)

  const outerLists: Literal[][] = []
  let list: Literal[] = []
  for (const word of words) {
    if (word.quoted) {
      list.push(word.text)
    } else if (word.text === '[') {
      if (outerLists.length >= fileLimits.nesting) {
        throw new ModelFileError(`Lists are nested more than ${fileLimits.nesting} deep.`, line)
      }
      outerLists.push(list)
      list = []
    } else if (word.text === ']') {
      const outer = outerLists.pop()
      if (!outer) throw new ModelFileError('A closing bracket has no opening bracket.', line)
      outer.push(list)
      list = outer
    } else {
      list.push(readConstant(word.text, line))
    }
  }
  if (outerLists.length > 0) throw new ModelFileError('A list has no closing bracket.', line)
  return list
}

function readConstant(word: string, line: number): Literal {
  const value = parseNumber(word) ?? CONSTANTS.get(word.toLowerCase())
  if (value !== undefined) return value
  throw new ModelFileError(
    `Expected a number, a quoted string, true, false or a list, but found ${quoteForMessage(word)}.`,
    line,
  )
}

export function writeLiteral(value: Literal): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'number') return formatNumber(value)
  if (typeof value === 'boolean') return String(value)
  return `[${value.map(writeLiteral).join(' ')}]`
}
