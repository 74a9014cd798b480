import { byName, chapters, search } from '@bale/dictionary'
import { X } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { IconButton } from '../../common/icon-button.tsx'
import { dictionaryAddress } from '../../dictionary/address.ts'
import { EntryView, type MentionLink } from '../../dictionary/entry-view.tsx'
import { useExtensionChapters } from '../../dictionary/use-extension-chapters.ts'

interface HelpPanelProps {
  query: string
  onSearch: (query: string) => void
  onClose: () => void
}

const MOST_RESULTS = 12

/** The dictionary, beside the code. */
export default function HelpPanel({ query, onSearch, onClose }: HelpPanelProps): ReactNode {
  const extensions = useExtensionChapters()
  const named = useMemo(() => byName([...chapters, ...(extensions ?? [])]), [extensions])
  const entries = query.trim() ? search([...new Set(named.values())], query).slice(0, MOST_RESULTS) : []
  const link: MentionLink = (name) =>
    named.has(name) ? (
      <button type="button" className="text-button" onClick={() => onSearch(name)}>
        {name}
      </button>
    ) : (
      name
    )

  return (
    <aside className="help-panel" aria-label="Dictionary" onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <header>
        <input
          className="field"
          aria-label="Search the dictionary"
          placeholder="Search by name or meaning"
          autoCapitalize="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => onSearch(target.value)}
        />
        <IconButton label="Close the dictionary" onClick={onClose}>
          <X aria-hidden />
        </IconButton>
      </header>
      {/* A new search starts at the top. */}
      <div key={query} tabIndex={0} role="region" aria-label="Entries">
        {entries.map((entry) => (
          <EntryView key={entry.name} entry={entry} link={link} />
        ))}
        {entries.length === 0 && (
          <p className="soft">
            {query.trim() ? 'Nothing matches.' : 'Search here, or put the cursor on a word and press F1.'}
          </p>
        )}
        <a href={dictionaryAddress('')} target="_blank">
          Open the whole dictionary
        </a>
      </div>
    </aside>
  )
}
