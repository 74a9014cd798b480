import { type Account, api, type ModelSearch } from '@bale/protocol/api'
import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useUser } from '../../accounts/session.ts'
import { useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Filter } from '../../common/filter.tsx'
import { Page } from '../../common/page.tsx'
import { useAddressFields } from '../../common/use-address-fields.ts'
import { paths } from '../../site/paths.ts'
import { UploadLink } from '../upload/upload-link.tsx'
import { ModelFinder } from './model-finder.tsx'

const TAGS_SHOWN = 12

interface Source {
  key: string
  label: string
  within: Partial<ModelSearch>
}

function sourcesFor(user?: Account | null): Source[] {
  const sources: Source[] = [
    { key: '', label: 'From anyone', within: {} },
    { key: 'people', label: 'Shared by people', within: { library: false } },
    { key: 'library', label: 'From the library', within: { library: true } },
  ]
  if (user) sources.push({ key: 'me', label: 'My own', within: { author: user.id } })
  if (user?.admin) sources.push({ key: 'hidden', label: 'Hidden', within: { hidden: true } })
  return sources
}

export default function BrowsePage(): ReactNode {
  const [search, setFields] = useAddressFields()
  const sources = sourcesFor(useUser())
  const source = sources.find(({ key }) => key === search.get('from')) ?? sources[0]

  const authorFilter = (
    <Filter
      label="Author"
      options={sources.map(({ key, label }) => [key, label])}
      value={source.key}
      onChange={(from) => setFields({ from })}
    />
  )
  const empty = (
    <Empty title="No models here yet">
      <Link to={paths.upload}>Upload one</Link>, or look in the <Link to={paths.library()}>library</Link>.
    </Empty>
  )
  return (
    <Page title="Modeling Commons" lead="Find a model, run it, and make it your own." actions={<UploadLink />}>
      <ModelFinder within={source.within} filters={authorFilter} empty={empty}>
        <TagFilter chosen={search.get('tag') ?? ''} onChoose={(tag) => setFields({ tag })} />
      </ModelFinder>
    </Page>
  )
}

function TagFilter({ chosen, onChoose }: { chosen: string; onChoose: (tag: string) => void }): ReactNode {
  const commonest = (useApi(api.tags).data ?? []).slice(0, TAGS_SHOWN).map(({ tag }) => tag)
  const tags = chosen && !commonest.includes(chosen) ? [chosen, ...commonest] : commonest
  if (tags.length === 0) return null
  return (
    <div className="row" role="group" aria-label="Tags">
      {tags.map((tag) => (
        <button
          key={tag}
          className="tag-chip"
          aria-pressed={tag === chosen}
          onClick={() => onChoose(tag === chosen ? '' : tag)}
        >
          {tag} {tag === chosen && <X aria-hidden />}
        </button>
      ))}
    </div>
  )
}
