import { fail } from '@bale/engine/extension'
import {
  dayOfWeek,
  dayOfYear,
  fieldsOf,
  instantOf,
  isOnCalendar,
  START_OF_ANY_YEAR,
  weekOf,
  type Fields,
} from './calendar.ts'

// The patterns of Java's DateTimeFormatter, in English.

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

type Piece = { text: string } | { letter: string; width: number }

function piecesOf(pattern: string): Piece[] {
  return Array.from(pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|./gs), ([whole, letter, quoted]) => {
    if (letter) return { letter, width: whole.length }
    return { text: quoted === undefined ? whole : quoted.replaceAll("''", "'") || "'" }
  })
}

export function lettersIn(pattern: string): string {
  return piecesOf(pattern)
    .map((piece) => ('letter' in piece ? piece.letter : ''))
    .join('')
}

/** The words that a piece is written with, or null if it is a number. The first stands for 1. */
function wordsOf(letter: string, width: number): string[] | null {
  if (letter === 'a') return ['AM', 'PM']
  const names = letter === 'E' ? WEEKDAYS : letter === 'M' && width > 2 ? MONTHS : null
  return names && names.map((name) => (width < 4 ? name.slice(0, 3) : name))
}

const isYear = (letter: string): boolean => 'yuY'.includes(letter)

function unknownLetter(letter: string): never {
  return fail(`The letter ${letter} has no meaning in a time's pattern. Put plain text in single quotes.`)
}

export function formatTime(instant: number, pattern: string): string {
  const { year, month, day, hour, minute, second, milli } = fieldsOf(instant)
  const numbers: Partial<Record<string, number>> = {
    y: year,
    u: year,
    Y: weekOf(instant).year,
    M: month,
    w: weekOf(instant).week,
    d: day,
    D: dayOfYear(instant),
    E: dayOfWeek(instant),
    a: hour < 12 ? 1 : 2,
    H: hour,
    k: hour || 24,
    K: hour % 12,
    h: hour % 12 || 12,
    m: minute,
    s: second,
  }
  const texts = piecesOf(pattern).map((piece) => {
    if ('text' in piece) return piece.text
    const { letter, width } = piece
    if (letter === 'S') return String(milli).padStart(3, '0').padEnd(width, '0').slice(0, width)
    const value = numbers[letter] ?? unknownLetter(letter)
    return (
      wordsOf(letter, width)?.[value - 1] ??
      String(isYear(letter) && width === 2 ? value % 100 : value).padStart(width, '0')
    )
  })
  return texts.join('')
}

export function parseTime(text: string, pattern: string): number {
  const refuse = (): never => fail(`"${text}" is not a time of the pattern "${pattern}".`)
  const found = new Map<string, number>()
  let rest = text
  for (const piece of piecesOf(pattern)) {
    const [taken, value] =
      ('text' in piece ? takeText(rest, piece.text) : takeField(rest, piece.letter, piece.width)) ?? refuse()
    if ('letter' in piece) found.set(isYear(piece.letter) ? 'y' : piece.letter, value)
    rest = rest.slice(taken)
  }
  const fields = fieldsFrom(found)
  const instant = instantOf({ ...fields, day: found.get('D') ?? fields.day })
  const isConsistent =
    fieldsOf(instant).year === fields.year && (found.get('E') ?? dayOfWeek(instant)) === dayOfWeek(instant)
  return rest === '' && isOnCalendar(fields) && isConsistent ? instant : refuse()
}

type Taken = [length: number, value: number] | null

function takeText(text: string, wanted: string): Taken {
  return text.startsWith(wanted) ? [wanted.length, 0] : null
}

function takeField(text: string, letter: string, width: number): Taken {
  if (!'yuYMdDEaHkKhmsS'.includes(letter)) unknownLetter(letter)
  const words = wordsOf(letter, width)
  if (words) {
    const index = words.findIndex((word) => text.startsWith(word))
    return index < 0 ? null : [words[index].length, index + 1]
  }
  const count = letter === 'S' ? `1,${Math.max(width, 3)}` : width === 1 ? '1,4' : width
  const digits = new RegExp(`^\\d{${count}}`).exec(text)?.[0]
  if (!digits) return null
  if (letter === 'S') return [digits.length, Number(digits.padEnd(3, '0').slice(0, 3))]
  return [digits.length, Number(digits) + (isYear(letter) && width === 2 ? 2000 : 0)]
}

function fieldsFrom(found: ReadonlyMap<string, number>): Fields {
  const { year, month, day } = START_OF_ANY_YEAR
  const halfDayHour = ((found.get('h') ?? found.get('K') ?? 0) % 12) + (found.get('a') === 2 ? 12 : 0)
  return {
    year: found.get('y') ?? year,
    month: found.get('M') ?? month,
    day: found.get('d') ?? day,
    hour: found.get('H') ?? (found.get('k') ?? halfDayHour) % 24,
    minute: found.get('m') ?? 0,
    second: found.get('s') ?? 0,
    milli: found.get('S') ?? 0,
  }
}
