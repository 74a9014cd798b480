import { api } from '@bale/protocol/api'
import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { useApi } from '../../common/api.ts'
import { Filter } from '../../common/filter.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { useAddressFields } from '../../common/use-address-fields.ts'
import { useShownModel } from '../model/shown-model.ts'
import { Changes } from './changes.tsx'

export default function CompareTab(): ReactNode {
  const { id, version: newest, parent } = useShownModel().model
  const [search, setFields] = useAddressFields()
  const from = search.get('from') ?? String(Math.max(1, newest - 1))
  const to = search.get('to') ?? String(newest)
  const query =
    parent && from === 'parent' ? { fromModel: parent.modelId, from: parent.version } : { from: Number(from) }

  const versions = Array.from({ length: newest }, (_, index) => [`${newest - index}`, `Version ${newest - index}`])
  const sources = parent ? [...versions, ['parent', `The parent’s version ${parent.version}`]] : versions
  return (
    <>
      <div className="row">
        <h2 className="compare-title">Compare</h2>
        <Filter label="From" options={sources} value={from} onChange={(chosen) => setFields({ from: chosen })} />
        <ArrowRight aria-hidden />
        <Filter label="To" options={versions} value={to} onChange={(chosen) => setFields({ to: chosen })} />
      </div>
      <Loaded query={useApi(api.diff, { params: { id, n: Number(to) }, query })} what="the changes">
        {(diff) => <Changes diff={diff} />}
      </Loaded>
    </>
  )
}
