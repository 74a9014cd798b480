import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { paths } from '../../site/paths.ts'
import './browse.css'

/** A link to the library, and to each folder on the way to this one. */
export function FolderTrail({ folder }: { folder: string }): ReactNode {
  const names = folder ? folder.split('/') : []
  return (
    <span className="folder-trail">
      <Link to={paths.library()}>Library</Link>
      {names.map((name, index) => (
        <span key={index}>
          {' › '}
          <Link to={paths.library(names.slice(0, index + 1).join('/'))}>{name}</Link>
        </span>
      ))}
    </span>
  )
}
