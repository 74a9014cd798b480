import type { LogEvent } from '@bale/protocol'
import { literally } from '../../literally.ts'

const WORD = '[\\p{L}\\p{N}]'

/** Gives a function that puts `Student 1`, `Student 2`… for these names, in whatever text of an event has them. */
export function pseudonymizer(names: Iterable<string>): (event: LogEvent) => LogEvent {
  const pseudonyms = new Map<string, string>()
  /** Classmates type each other's names in any case, and `show` escapes quotes. */
  const spellings = new Map<string, string>()
  for (const name of names) {
    const pseudonym = `Student ${pseudonyms.size + 1}`
    pseudonyms.set(name, pseudonym)
    for (const spelling of [name, name.replace(/["\\]/g, '\\$&')]) {
      spellings.set(spelling, pseudonym)
      if (!spellings.has(spelling.toLowerCase())) spellings.set(spelling.toLowerCase(), pseudonym)
    }
  }
  if (pseudonyms.size === 0) return (event) => event

  const longestFirst = [...spellings.keys()].sort((a, b) => b.length - a.length)
  const anyName = new RegExp(`(?<!${WORD})(?:${longestFirst.map(literally).join('|')})(?!${WORD})`, 'giu')
  const hide = (text: string): string =>
    text.replace(anyName, (name) => spellings.get(name) ?? spellings.get(name.toLowerCase()) ?? 'Student')

  return (event) => {
    const { student, value, code, errorMessage } = event
    return {
      ...event,
      ...(student !== undefined && { student: pseudonyms.get(student) ?? 'Student' }),
      ...(typeof value === 'string' && { value: hide(value) }),
      ...(code !== undefined && { code: hide(code) }),
      ...(errorMessage !== undefined && { errorMessage: hide(errorMessage) }),
    }
  }
}
