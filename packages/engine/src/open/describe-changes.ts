import type { ConvertedText } from '@bale/lang'
import { LineIndex, type CodeSite } from '@bale/model'

const MOST_PLACES_NAMED = 5

/** One sentence for each kind of change, with where it was made. Line numbers are those of the old Code tab. */
export function describeChanges(
  oldCode: string,
  code: ConvertedText,
  sites: CodeSite[],
  snippets: ConvertedText[],
): string[] {
  const placesByReason = new Map<string, { lines: Set<number>; others: Set<string> }>()
  const placesOf = (reason: string): { lines: Set<number>; others: Set<string> } => {
    const places = placesByReason.get(reason) ?? { lines: new Set(), others: new Set() }
    placesByReason.set(reason, places)
    return places
  }
  const lineIndex = new LineIndex(oldCode)
  for (const { reason, offset } of code.log) placesOf(reason).lines.add(lineIndex.lineAt(offset))
  snippets.forEach(({ log }, index) => {
    for (const { reason } of log) placesOf(reason).others.add(sites[index].description)
  })

  return [...placesByReason].map(([reason, { lines, others }]) => {
    const numbers = [...lines].toSorted((a, b) => a - b).map(String)
    const inCode = numbers.length === 0 ? '' : `line${numbers.length === 1 ? '' : 's'} ${listOf(numbers)} of the code`
    return `${reason} (${[inCode, listOf([...others])].filter(Boolean).join('; ')}).`
  })
}

function listOf(places: string[]): string {
  const named = places.slice(0, MOST_PLACES_NAMED).join(', ')
  return places.length > MOST_PLACES_NAMED ? `${named} and ${places.length - MOST_PLACES_NAMED} more` : named
}
