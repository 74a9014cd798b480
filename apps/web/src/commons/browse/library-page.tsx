import { api } from '@bale/protocol/api'
import { Folder } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import { useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Page } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { FolderTrail } from './folder-trail.tsx'
import { ModelFinder } from './model-finder.tsx'

export default function LibraryPage(): ReactNode {
  const [search] = useSearchParams()
  const folder = search.get('folder') ?? ''
  const names = folder.split('/')
  const lead = folder ? <FolderTrail folder={names.slice(0, -1).join('/')} /> : 'The models that come with this server.'
  const empty = (
    <Empty title="No models in this folder">
      Look in the <Link to={paths.models}>Commons</Link>. Whoever runs this server can add NetLogo’s library with{' '}
      <code>bale import</code>.
    </Empty>
  )
  return (
    <Page title={names.at(-1) || 'Models Library'} lead={lead}>
      <ModelFinder within={{ library: true, folder: folder || undefined, sort: 'title' }} empty={empty}>
        {!search.has('q') && <Subfolders folder={folder} />}
      </ModelFinder>
    </Page>
  )
}

function Subfolders({ folder }: { folder: string }): ReactNode {
  const prefix = folder && `${folder}/`
  return (
    <Loaded query={useApi(api.folders)} what="the folders">
      {(folders) => (
        <ul className="plain-list folder-links" aria-label="Folders">
          {[...countUnder(prefix, folders)].map(([name, models]) => (
            <li key={name}>
              <Link className="card" to={paths.library(prefix + name)}>
                <Folder aria-hidden /> <span>{name}</span> <small className="soft">{models}</small>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  )
}

/** Each folder directly under the prefix, with the number of models in it at any depth. */
function countUnder(prefix: string, folders: { path: string; models: number }[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { path, models } of folders) {
    const [name] = path.slice(prefix.length).split('/')
    if (path.startsWith(prefix) && name) counts.set(name, (counts.get(name) ?? 0) + models)
  }
  return counts
}
