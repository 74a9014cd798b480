import { Search } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import './fields.css'
import { useAddressFields } from './use-address-fields.ts'

const TYPING_PAUSE_MS = 250

/** Keeps what is typed in the address, as `q`. */
export function SearchBox({ label, busy }: { label: string; busy: boolean }): ReactNode {
  const [search, setFields] = useAddressFields()
  const words = search.get('q') ?? ''
  const input = useRef<HTMLInputElement>(null)
  const timer = useRef<number>(undefined)

  useEffect(() => {
    // The address follows the typing. It leads only when a link has changed it.
    if (document.activeElement !== input.current) input.current!.value = words
  }, [words])
  useEffect(() => () => clearTimeout(timer.current), [])

  return (
    <div className="search-box" role="search">
      {busy ? <span className="spinner" /> : <Search aria-hidden />}
      <input
        ref={input}
        type="search"
        className="field"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        defaultValue={words}
        onChange={({ target }) => {
          clearTimeout(timer.current)
          timer.current = window.setTimeout(() => setFields({ q: target.value }), TYPING_PAUSE_MS)
        }}
      />
    </div>
  )
}
