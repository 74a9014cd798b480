import { matchWidgets, type Widget } from '@bale/model'
import { valueShown } from '../hubnet/client-interface.ts'
import type { SavedHubNet } from '../hubnet/saved-hubnet.ts'

/** What a student's widget shows goes with it to its new index, if it can still show that. */
export function followClientEdits({ clients }: SavedHubNet, before: readonly Widget[], after: readonly Widget[]): void {
  const oldIndexes = matchWidgets(before, after)
  for (const { screen } of clients) {
    const shown = new Map(Object.entries(screen.values ?? {}))
    screen.values = {}
    for (const [index, widget] of after.entries()) {
      const old = shown.get(String(oldIndexes[index]))
      const value = old === undefined ? undefined : valueShown(widget, old)
      if (value !== undefined) screen.values[index] = value
    }
  }
}
