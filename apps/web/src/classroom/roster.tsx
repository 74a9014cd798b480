import type { StudentEntry } from '@bale/protocol'
import { X } from 'lucide-react'
import { memo, type ReactNode, useState } from 'react'
import { IconButton } from '../common/icon-button.tsx'
import type { RoomConnection } from '../console/room-connection.ts'
import type { SeatChoice } from './use-seat.ts'

/** A longer list gets a search field. */
const MOST_AT_A_GLANCE = 12
const TROUBLES = ['away', 'slow'] as const

type Presence = 'here' | 'practice' | (typeof TROUBLES)[number]

interface RowActions {
  connection: RoomConnection
  onChoose: (choice: SeatChoice) => void
}

function presenceOf({ connected, slow, practice }: StudentEntry): Presence {
  if (practice) return 'practice'
  if (!connected) return 'away'
  return slow ? 'slow' : 'here'
}

/** Who is here. It is drawn again only when that changes, and not for each of the model's updates. */
export const Roster = memo(function Roster(
  props: RowActions & { students: StudentEntry[]; watched?: string },
): ReactNode {
  const { students, watched, ...actions } = props
  const [search, setSearch] = useState('')
  const wanted = search.trim().toLowerCase()
  // In order of arrival, so that a newcomer never moves another's Remove button under the pointer.
  const listed = students
    .filter((student) => student.name.toLowerCase().includes(wanted) || presenceOf(student) === wanted)
    .sort((a, b) => Number(a.practice ?? false) - Number(b.practice ?? false))

  return (
    <section className="students">
      <h2>
        Students <span className="count">{students.length}</span>
        <small>{troubleSummary(students)}</small>
      </h2>
      {(students.length > MOST_AT_A_GLANCE || search) && (
        <input
          type="search"
          className="field"
          aria-label="Find a student"
          placeholder="Find a name, or “away”"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {listed.length === 0 && (
        <p className="soft">
          {wanted ? 'Nobody matches that.' : 'Nobody is here yet. Show your class the code above.'}
        </p>
      )}
      <ul className="plain-list" aria-label="Students">
        {listed.map((student) => (
          <Row
            key={student.name}
            name={student.name}
            presence={presenceOf(student)}
            isWatched={student.name === watched}
            {...actions}
          />
        ))}
      </ul>
    </section>
  )
})

function troubleSummary(students: StudentEntry[]): string {
  const counts = TROUBLES.map((trouble) => ({
    trouble,
    count: students.filter((student) => presenceOf(student) === trouble).length,
  }))
  return counts.flatMap(({ trouble, count }) => (count > 0 ? `${count} ${trouble}` : [])).join(', ')
}

const Row = memo(function Row(props: RowActions & { name: string; presence: Presence; isWatched: boolean }): ReactNode {
  const { name, presence, isWatched, connection, onChoose } = props
  return (
    <li className={presence}>
      <button
        className="student-row"
        title="See this student’s screen"
        aria-current={isWatched}
        onClick={() => onChoose({ watch: name })}
      >
        <bdi>{name}</bdi>
        {(presence === 'away' || presence === 'slow') && <small>{presence}</small>}
      </button>
      <IconButton label={`Remove ${name}`} onClick={() => connection.send({ type: 'kick', name })}>
        <X aria-hidden />
      </IconButton>
    </li>
  )
})
