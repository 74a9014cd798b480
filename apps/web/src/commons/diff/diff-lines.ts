import type { Hunk } from '@bale/protocol/api'
import { diffWordsWithSpace } from 'diff'

/** Past this many changed words, marking them would help nobody and take long. */
const MOST_WORD_EDITS = 24

export interface DiffLine {
  sign: string
  oldNumber?: number
  newNumber?: number
  /** The line's text. A marked part differs from the line that it replaces, or that replaces it. */
  parts: { text: string; marked: boolean }[]
}

export function linesOf({ oldStart, newStart, lines }: Hunk): DiffLine[] {
  let [oldNumber, newNumber] = [oldStart, newStart]
  const numbered = lines.map((line): DiffLine => ({
    sign: line[0],
    oldNumber: line[0] === '+' ? undefined : oldNumber++,
    newNumber: line[0] === '-' ? undefined : newNumber++,
    parts: [{ text: line.slice(1), marked: false }],
  }))
  const signs = numbered.map(({ sign }) => sign).join('')
  for (const { index, 1: removed, 2: added } of signs.matchAll(/(-+)(\+*)/g)) {
    if (removed.length !== added.length) continue
    for (let at = index; at < index + removed.length; at++) markWords(numbered[at], numbered[at + removed.length])
  }
  return numbered
}

function markWords(before: DiffLine, after: DiffLine): void {
  const words = diffWordsWithSpace(before.parts[0].text, after.parts[0].text, { maxEditLength: MOST_WORD_EDITS })
  if (!words) return
  before.parts = words.filter(({ added }) => !added).map(({ value, removed }) => ({ text: value, marked: removed }))
  after.parts = words.filter(({ removed }) => !removed).map(({ value, added }) => ({ text: value, marked: added }))
}
