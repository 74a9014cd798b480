import { api, type Relative } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PersonLink } from '../../accounts/person.tsx'
import { useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Section } from '../../common/page.tsx'
import { When } from '../../common/when.tsx'
import { paths } from '../../site/paths.ts'
import { useShownModel } from './shown-model.ts'

export default function FamilyTab(): ReactNode {
  const { model } = useShownModel()
  const compareLink = model.parent && (
    <Link className="button" to={paths.compare(model.id, 'parent', model.version)}>
      Compare with the parent
    </Link>
  )
  return (
    <Section title="Family" hint="Where this model came from, and what has been made of it." actions={compareLink}>
      <Loaded query={useApi(api.family, { params: { id: model.id } })} what="the family">
        {(family) =>
          family.length > 1 ? (
            <div className="family-tree">
              <Generation family={family} shownId={model.id} />
            </div>
          ) : (
            <Empty title="No forks yet">Press Fork to make a copy that you can change.</Empty>
          )
        }
      </Loaded>
    </Section>
  )
}

function Generation({
  family,
  shownId,
  parentId,
}: {
  family: Relative[]
  shownId: string
  parentId?: string
}): ReactNode {
  const children = family.filter(({ parent }) => parent?.modelId === parentId)
  if (children.length === 0) return null
  return (
    <ul className="plain-list">
      {children.map(({ id, title, owner, parent, createdAt }) => (
        <li key={id}>
          <div className="relative" aria-current={id === shownId}>
            <strong>{id === shownId ? title : <Link to={paths.model(id)}>{title}</Link>}</strong>
            <p className="soft small">
              <PersonLink person={owner} nobody="Library" />
              {parent && ` · from version ${parent.version}`} · <When time={createdAt} />
            </p>
          </div>
          <Generation family={family} shownId={shownId} parentId={id} />
        </li>
      ))}
    </ul>
  )
}
