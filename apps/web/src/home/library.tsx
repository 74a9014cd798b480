import type { ListedModel } from '@bale/protocol'
import { type ReactNode, useState } from 'react'

const FIRST_SHOWN = 24

/** The folder given by `--library`, with activities first. */
export function Library({
  models,
  onOpen,
}: {
  models: ListedModel[]
  onOpen: (model: ListedModel) => void
}): ReactNode {
  const [search, setSearch] = useState('')
  const [showsAll, setShowsAll] = useState(false)
  const words = search.toLowerCase().split(/\s+/)
  const holdsWords = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word))
  const rank = (model: ListedModel): number => (holdsWords(model.title) ? 0 : 2) + (model.activity ? 0 : 1)
  const found = models.filter((model) => holdsWords(`${model.path} ${model.summary}`)).sort((a, b) => rank(a) - rank(b))

  return (
    <section className="shelf">
      <header>
        <h2>Library</h2>
        <p className="soft" role="status">
          {found.length === 1 ? '1 model' : `${found.length} models`}
        </p>
        <input
          type="search"
          className="field"
          aria-label="Search the library"
          placeholder="Search the library"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </header>
      {found.length === 0 && <p className="soft">No model matches. Try fewer or other words.</p>}
      <ul className="plain-list library">
        {found.slice(0, showsAll ? undefined : FIRST_SHOWN).map((model) => (
          <li key={model.path} className="card sample" title={model.summary}>
            <div>
              <h3>
                <button onClick={() => onOpen(model)}>{model.title}</button>
                {model.activity && <span className="tag">Activity</span>}
              </h3>
              <p className="soft">{model.path.split('/').slice(0, -1).join(' › ')}</p>
            </div>
          </li>
        ))}
      </ul>
      {!showsAll && found.length > FIRST_SHOWN && (
        <button className="button" onClick={() => setShowsAll(true)}>
          Show all {found.length}
        </button>
      )}
    </section>
  )
}
