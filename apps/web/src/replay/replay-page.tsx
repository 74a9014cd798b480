import { pages, type RecordingIndex, type TeacherAuth } from '@bale/protocol'
import { useQuery } from '@tanstack/react-query'
import { Pause, Play } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link, useLocation, useParams } from 'react-router'
import { Empty } from '../common/empty.tsx'
import { Loaded } from '../common/loaded.tsx'
import type { Playhead } from './playhead.ts'
import { clockText, fetchIndex } from './recordings.ts'
import './replay.css'
import { type Playback, usePlayback } from './use-playback.ts'

const SPEEDS = [0.5, 1, 2, 4, 8, 16]
const KEY_JUMPS_MS: Record<string, number | undefined> = { ArrowLeft: -1000, ArrowRight: 1000 }

export default function ReplayPage(): ReactNode {
  const { code = '' } = useParams()
  const auth = { code, secret: useLocation().hash.slice(1) }
  const index = useQuery({ queryKey: ['recording', auth], queryFn: () => fetchIndex(auth) })
  const title = index.data ? `Replay of ${index.data.title}` : 'Replay'
  return (
    <div className="replay">
      <title>{`${title} · Bale`}</title>
      <header>
        <Link className="brand" to={pages.home} aria-label="Bale home" />
        <h1>{title}</h1>
        <Link className="button quiet" to="/rooms">
          My rooms
        </Link>
      </header>
      <main>
        <Loaded query={index} what="the recording">
          {(recording) =>
            recording.segmentStarts.length > 0 ? (
              <Player auth={auth} recording={recording} />
            ) : (
              <Empty title="Nothing is recorded">Choose Record on the room’s console, then Start recording.</Empty>
            )
          }
        </Loaded>
      </main>
    </div>
  )
}

function Player({ auth, recording }: { auth: TeacherAuth; recording: RecordingIndex }): ReactNode {
  const [speed, setSpeed] = useState(1)
  const playback = usePlayback(auth, recording, speed)
  const { timeMs, playing, playhead } = playback
  const moment = (head: Playhead): ReturnType<Playhead['at']> => head.at(timeMs)
  const ticks = playhead.data && moment(playhead.data).ticks

  return (
    <>
      <div className="replay-screen" role="region" aria-label="The recorded screen" tabIndex={0}>
        <Loaded query={playhead} what="this part of the lesson">
          {(head) => <bale-interface state={moment(head).state} />}
        </Loaded>
      </div>
      <div className="replay-controls">
        <button className="button primary" onClick={playback.toggle}>
          {playing ? <Pause aria-hidden /> : <Play aria-hidden />} {playing ? 'Pause' : 'Play'}
        </button>
        <Scrubber playback={playback} durationMs={recording.durationMs} />
        <span>
          {clockText(timeMs)} / {clockText(recording.durationMs)}
        </span>
        <span className="soft replay-tick">Tick {typeof ticks === 'number' ? Math.floor(ticks) : '–'}</span>
        <select
          className="field"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
      </div>
    </>
  )
}

function Scrubber({ playback: { timeMs, seek }, durationMs }: { playback: Playback; durationMs: number }): ReactNode {
  return (
    <input
      type="range"
      aria-label="Time"
      aria-valuetext={clockText(timeMs)}
      max={Math.ceil(durationMs)}
      value={Math.round(timeMs)}
      onChange={({ target }) => seek(target.valueAsNumber)}
      onKeyDown={(event) => {
        // The browser's own step would be a millisecond.
        const jump = KEY_JUMPS_MS[event.key]
        if (jump === undefined) return
        event.preventDefault()
        seek(Math.max(0, Math.min(durationMs, timeMs + jump)))
      }}
    />
  )
}
