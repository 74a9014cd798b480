import { api, type ModelSearch } from '@bale/protocol/api'
import { keepPreviousData } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Filter } from '../../common/filter.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Pager, usePageNumber } from '../../common/pager.tsx'
import { SearchBox } from '../../common/search-box.tsx'
import { useAddressFields } from '../../common/use-address-fields.ts'
import { counted } from '../../common/wording.ts'
import { ModelCards } from './model-cards.tsx'

type Sort = ModelSearch['sort']

const SORTS: [Sort, string][] = [
  ['relevance', 'Best match'],
  ['updated', 'Newest'],
  ['recommended', 'Most recommended'],
  ['title', 'By title'],
]
const KINDS = [
  ['', 'All kinds'],
  ['true', 'HubNet activities'],
  ['false', 'Not HubNet'],
]

interface ModelFinderProps {
  /** The part of the Commons to search. */
  within: Partial<ModelSearch>
  /** Further controls beside the search box. */
  filters?: ReactNode
  /** Shown if that part holds no model at all. */
  empty: ReactNode
  /** Shown between the controls and the models. */
  children?: ReactNode
}

/** Search, filters and pages of models, all kept in the address. */
export function ModelFinder({ within, filters, empty, children }: ModelFinderProps): ReactNode {
  const [search, setFields] = useAddressFields()
  const [q, tag, kind] = ['q', 'tag', 'hubnet'].map((name) => search.get(name) || undefined)
  const usualSort = q ? 'relevance' : (within.sort ?? 'updated')
  const sorts = SORTS.filter(([each]) => q || each !== 'relevance')
  const sort = sorts.find(([each]) => each === search.get('sort'))?.[0] ?? usualSort
  const query = { ...within, q, tag, hubnet: kind ? kind === 'true' : undefined, sort, page: usePageNumber() }
  const found = useApi(api.models, { query }, { placeholderData: keepPreviousData })

  const noMatch = (
    <Empty title="No model matches">
      Try fewer or other words, or{' '}
      <button type="button" className="link-button" onClick={() => setFields({ q: '', tag: '', hubnet: '' })}>
        clear the search
      </button>
      .
    </Empty>
  )
  return (
    <div className="stack">
      <div className="row model-filters">
        <SearchBox label="Search titles, info and code" busy={found.isPlaceholderData} />
        {filters}
        <Filter label="Kind" options={KINDS} value={kind ?? ''} onChange={(hubnet) => setFields({ hubnet })} />
        <Filter label="Order" options={sorts} value={sort} onChange={(order) => setFields({ sort: order })} />
      </div>
      {children}
      <Loaded query={found} what="the models">
        {(page) => (
          <>
            <p className={page.total > 0 ? 'soft small' : 'visually-hidden'} role="status">
              {page.totalCapped && 'Over '}
              {counted(page.total, 'model')}
            </p>
            {page.total > 0 ? <ModelCards models={page.models} /> : q || tag || kind ? noMatch : empty}
            <Pager of={page} />
          </>
        )}
      </Loaded>
    </div>
  )
}
