import { useEffect, useState } from 'react'
import type { Chapter } from '@bale/dictionary'
import { extensionNames, fetchExtensions } from '../workbench/editor/extensions.ts'
import { extensionChapters } from './look-up.ts'

/** The chapters of all Bale's extensions. Null while they are being fetched. */
export function useExtensionChapters(): Chapter[] | null {
  const [fetched, setFetched] = useState<Chapter[] | null>(null)
  useEffect(() => {
    void fetchExtensions(extensionNames).then(() => setFetched(extensionChapters()))
  }, [])
  return fetched
}
