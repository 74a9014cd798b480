import { controlRoutes, type MyRoom, type MyRoomsRequest, pages } from '@bale/protocol'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { Link } from 'react-router'
import { LogDownload } from '../classroom/log-download.tsx'
import { Confirm } from '../common/confirm.tsx'
import { Empty } from '../common/empty.tsx'
import { refresh, send } from '../common/fetching.ts'
import { Loaded } from '../common/loaded.tsx'
import { Page, Section } from '../common/page.tsx'
import { TaskStatus } from '../common/task-status.tsx'
import { useTask } from '../common/use-task.ts'
import { eraseRecording, replayPage } from '../replay/recordings.ts'
import { forgetRoom, knownRooms } from './known-rooms.ts'

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

const QUESTIONS = {
  erase: { title: 'Erase this recording?', action: 'Erase it', text: 'It cannot be brought back.' },
  forget: {
    title: 'Forget this room here?',
    action: 'Forget it',
    text: 'The room is not closed, but this browser no longer lists it. You will need its host link, or the account that opened it, to get back in.',
  },
}

function fetchMyRooms(): Promise<MyRoom[]> {
  const request: MyRoomsRequest = { known: knownRooms() }
  return send<MyRoom[]>('POST', controlRoutes.myRooms, request)
}

export default function MyRoomsPage(): ReactNode {
  const rooms = useQuery({ queryKey: [controlRoutes.myRooms], queryFn: fetchMyRooms })
  return (
    <Page title="My rooms" lead="The rooms that you have opened in this browser, or while signed in." narrow>
      <Loaded query={rooms} what="your rooms">
        {(list) =>
          list.length > 0 ? (
            list.map((room) => <RoomCard key={room.code} room={room} />)
          ) : (
            <Empty title="No rooms yet">
              <Link to={pages.home}>Host a model</Link>, and its room will be listed here.
            </Empty>
          )
        }
      </Loaded>
    </Page>
  )
}

function RoomCard({ room }: { room: MyRoom }): ReactNode {
  const [question, setQuestion] = useState<keyof typeof QUESTIONS>()
  const task = useTask()
  const facts = [
    room.open ? `Code ${room.code}` : 'Closed',
    room.open && room.activity && (room.students === 1 ? '1 student' : `${room.students} students`),
    `opened ${timeFormat.format(room.openedAt)}`,
  ]

  async function goAhead(): Promise<void> {
    if (question === 'erase') await eraseRecording(room)
    else forgetRoom(room.code)
    await refresh()
    setQuestion(undefined)
  }

  const actions = (
    <>
      {knownRooms().some(({ code }) => code === room.code) && (
        <button className="button quiet" onClick={() => setQuestion('forget')}>
          Forget
        </button>
      )}
      {room.open && (
        <a className="button primary" href={pages.console(room.code, room.secret)}>
          Open the console
        </a>
      )}
    </>
  )

  return (
    <Section title={room.title} hint={facts.filter(Boolean).join(' · ')} actions={actions}>
      {room.hasRecording && (
        <div className="row">
          <Link className="button" to={replayPage(room)}>
            Replay the lesson
          </Link>
          <button className="button quiet danger" onClick={() => setQuestion('erase')}>
            Erase the recording
          </button>
        </div>
      )}
      {room.hasLog && (
        <div className="stack tight">
          <span className="soft small">Download the log</span>
          <LogDownload auth={room} />
        </div>
      )}
      {question && (
        <Confirm {...QUESTIONS[question]} onConfirm={() => task.run(goAhead())} onCancel={() => setQuestion(undefined)}>
          <p>{QUESTIONS[question].text}</p>
          <TaskStatus task={task} />
        </Confirm>
      )}
    </Section>
  )
}
