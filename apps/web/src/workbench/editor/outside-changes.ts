import type { ChangeSpec } from '@codemirror/state'
import { diffArrays } from 'diff'

/** Beyond this many changed words, finding the fewest changes would take too long. */
const MOST_CHANGES = 2000

/** Small changes that turn one text into another, so that the cursor, the scroll position and the undo steps stay. */
export function changesBetween(before: string, after: string): ChangeSpec[] {
  const parts = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_CHANGES })
  if (!parts) return [{ from: 0, to: before.length, insert: after }]
  const changes: ChangeSpec[] = []
  let from = 0
  for (const { value, added, removed } of parts) {
    const text = value.join('')
    if (added) changes.push({ from, insert: text })
    if (removed) changes.push({ from, to: from + text.length })
    if (!added) from += text.length
  }
  return changes
}

function wordsOf(text: string): string[] {
  return text.match(/\S+\s*|\s+/g) ?? []
}
