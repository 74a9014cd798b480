import type { Hunk } from '@bale/protocol/api'
import { structuredPatch } from 'diff'

/** Texts that differ in more lines than this are shown as replaced whole, since the search for less takes long. */
const MAX_EDITS = 1500
/** That search may take a step for each line and edit, so a very long text is allowed fewer. */
const MAX_STEPS = 20_000_000

export function diffText(before: string, after: string): Hunk[] {
  if (before === after) return []
  const [oldLines, newLines] = [before, after].map(linesOf)
  const ended = (lines: string[]): string => lines.map((line) => `${line}\n`).join('')
  const patch = structuredPatch('', '', ended(oldLines), ended(newLines), '', '', {
    context: 3,
    maxEditLength: Math.min(MAX_EDITS, Math.ceil(MAX_STEPS / (oldLines.length + newLines.length))),
  })
  if (patch) return patch.hunks.map(({ oldStart, newStart, lines }) => ({ oldStart, newStart, lines }))
  const lines = [...oldLines.map((line) => `-${line}`), ...newLines.map((line) => `+${line}`)]
  return [{ oldStart: 1, newStart: 1, lines }]
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}
