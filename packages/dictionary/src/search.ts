import type { Entry } from './entries.ts'

/** The entries that match every word of a query, by name before by text. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().replaceAll('colour', 'color').match(/\S+/g) ?? []
  return entries
    .map((entry) => ({ entry, rank: rankOf(entry, words) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry)
}

function rankOf({ name, aliases, text }: Entry, words: string[]): number {
  const names = [name, ...aliases]
  const typed = words.join('-')
  if (names.includes(typed)) return 0
  // Hidden primitives are seldom what was wanted.
  const penalty = name.startsWith('__') ? 3 : 0
  if (names.some((each) => each.startsWith(typed))) return 1 + penalty
  if (words.every((word) => name.includes(word))) return 2 + penalty
  const written = `${name} ${text}`.toLowerCase()
  return words.every((word) => written.includes(word)) ? 3 + penalty : Infinity
}
