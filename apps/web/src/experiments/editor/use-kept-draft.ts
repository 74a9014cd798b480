import { useState } from 'react'
import type { Draft } from './draft.ts'

interface KeptDraft {
  draft: Draft
  edit: (change: Partial<Draft>) => void
  /** Call once the draft is safe elsewhere. */
  forget: () => void
}

/** A draft that outlives a reload, or a look at another page, for as long as the browser's tab is open. */
export function useKeptDraft(name: string, first: Draft): KeptDraft {
  const key = `experiment draft ${name}`
  const [draft, setDraft] = useState(
    () => withStorage((storage) => JSON.parse(storage.getItem(key) ?? 'null') as Draft | null) ?? first,
  )
  return {
    draft,
    edit: (change) =>
      setDraft((before) => {
        const after = { ...before, ...change }
        withStorage((storage) => storage.setItem(key, JSON.stringify(after)))
        return after
      }),
    forget: () => withStorage((storage) => storage.removeItem(key)),
  }
}

/** Storage may be full or forbidden, and the editor works without it. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage)
  } catch {
    return undefined
  }
}
