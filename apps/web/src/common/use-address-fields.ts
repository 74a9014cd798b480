import { useSearchParams } from 'react-router'

type SetFields = (fields: Record<string, string>) => void

/** State that lives in the address, so that links and the Back button keep it. A change returns to the first page. */
export function useAddressFields(): [URLSearchParams, SetFields] {
  const [search, setSearch] = useSearchParams()

  function setFields(fields: Record<string, string>): void {
    // Not `search`, which lags behind a change that was made a moment ago.
    const next = new URLSearchParams(location.search)
    for (const [name, value] of Object.entries({ page: '', ...fields })) {
      if (value) next.set(name, value)
      else next.delete(name)
    }
    setSearch(next, { replace: true, preventScrollReset: true })
  }

  return [search, setFields]
}
