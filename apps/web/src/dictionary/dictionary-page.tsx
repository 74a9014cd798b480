import { byName, chapters, search, type Chapter, type Entry } from '@bale/dictionary'
import { useEffect, useMemo, useRef, type ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import { Empty } from '../common/empty.tsx'
import { Page } from '../common/page.tsx'
import { Waiting } from '../common/waiting.tsx'
import { dictionaryAddress } from './address.ts'
import './dictionary.css'
import { EntryView, Prose, type MentionLink } from './entry-view.tsx'
import { useExtensionChapters } from './use-extension-chapters.ts'

const MOST_RESULTS = 40

export default function DictionaryPage(): ReactNode {
  const [parameters, setParameters] = useSearchParams()
  const query = parameters.get('q') ?? ''
  const extensions = useExtensionChapters()
  const all = useMemo(() => [...chapters, ...(extensions ?? [])], [extensions])
  const named = useMemo(() => byName(all), [all])
  const topic = parameters.get('topic') ?? chapters[0].title
  const chapter = query.trim() ? undefined : all.find(({ title }) => title === topic)
  const entries =
    chapter?.entries ??
    search(
      all.flatMap((each) => each.entries),
      query.trim() || topic,
    )
  const link: MentionLink = (code) => (named.has(code) ? <Link to={dictionaryAddress(code)}>{code}</Link> : code)

  return (
    <Page title="Dictionary" lead="Every word of the NetLogo language, and of Bale’s extensions.">
      <div className="dictionary">
        <div className="dictionary-search" role="search">
          <SearchField
            query={query}
            onSearch={(q) => setParameters(q ? { q } : {}, { replace: true, preventScrollReset: true })}
          />
        </div>
        <nav aria-label="Topics">
          <TopicLinks heading="Language" from={chapters} current={chapter} />
          <TopicLinks heading="Extensions" from={extensions ?? []} current={chapter} />
        </nav>
        <section className="card" aria-labelledby="dictionary-heading">
          <header className="stack tight">
            <h2 id="dictionary-heading" aria-live="polite">
              {chapter?.title ?? resultsHeading(entries.length)}
            </h2>
            {chapter?.note && (
              <p className="soft">
                <Prose text={chapter.note} link={link} />
              </p>
            )}
            {chapter && <NameLinks entries={entries} />}
          </header>
          {entries.slice(0, chapter ? undefined : MOST_RESULTS).map((entry) => (
            <article key={entry.name} id={entry.name} aria-label={entry.name}>
              <EntryView entry={entry} link={link} />
            </article>
          ))}
          {entries.length === 0 && !extensions && <Waiting>Fetching the extensions…</Waiting>}
          {entries.length === 0 && extensions && (
            <Empty title="Nothing matches">Try fewer words, or part of a name, or choose a topic.</Empty>
          )}
        </section>
      </div>
    </Page>
  )
}

function resultsHeading(count: number): string {
  if (count > MOST_RESULTS) return `The best ${MOST_RESULTS} of ${count} results`
  return count === 1 ? '1 result' : `${count} results`
}

/** It keeps its own text, since the address follows a keystroke too late for a controlled field. */
function SearchField({ query, onSearch }: { query: string; onSearch: (query: string) => void }): ReactNode {
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (document.activeElement !== field.current) field.current!.value = query
  }, [query])
  return (
    <input
      ref={field}
      type="search"
      className="field large"
      aria-label="Search the dictionary"
      placeholder="Search by name or meaning"
      autoCapitalize="off"
      spellCheck={false}
      onChange={({ target }) => onSearch(target.value)}
    />
  )
}

interface TopicLinksProps {
  heading: string
  from: readonly Chapter[]
  current: Chapter | undefined
}

function TopicLinks({ heading, from, current }: TopicLinksProps): ReactNode {
  return (
    <>
      {from.length > 0 && <strong>{heading}</strong>}
      {from.map((chapter) => (
        <Link
          key={chapter.title}
          to={`?${new URLSearchParams({ topic: chapter.title })}`}
          aria-current={chapter === current || undefined}
        >
          {chapter.title}
        </Link>
      ))}
    </>
  )
}

function NameLinks({ entries }: { entries: Entry[] }): ReactNode {
  const names = entries.map(({ name }) => name).sort()
  return (
    <ul className="plain-list dictionary-names" aria-label="Names in this topic">
      {names.map((name) => (
        <li key={name}>
          <a href={`#${encodeURIComponent(name)}`}>{name}</a>
        </li>
      ))}
    </ul>
  )
}
