import type { Person } from '@bale/protocol/api'
import type { CSSProperties, ReactNode } from 'react'
import { Link } from 'react-router'
import { paths } from '../site/paths.ts'
import './accounts.css'

/** A person's initial, on a colour that is always theirs. */
export function Avatar({ person }: { person: Person }): ReactNode {
  const hue = Array.from(person.id).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0)
  const [initial] = person.name
  return <span className="avatar" style={{ '--hue': hue } as CSSProperties} data-initial={initial} aria-hidden />
}

/** `nobody` stands for the library, or for an account that is gone. */
export function PersonLink({ person, nobody = 'Someone' }: { person: Person | null; nobody?: string }): ReactNode {
  if (!person) return nobody
  return (
    <Link className="person-link" to={paths.person(person.id)}>
      <bdi>{person.name}</bdi>
    </Link>
  )
}
