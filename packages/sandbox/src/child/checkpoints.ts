/** Saving a session between two jobs, and taking it up again in another process. */
import { performance } from 'node:perf_hooks'
import { memoryUsage } from 'node:process'
import { deserialize, serialize } from 'node:v8'
import { restoreState, type SavedState, saveState, type Workspace } from '@bale/engine'
import { MEGABYTE } from '../limits.ts'
import type { Caution, SeatId } from '../messages.ts'
import type { SavedMonitor } from './agent-monitors.ts'
import { now } from './clock.ts'
import type { Controls } from './controls.ts'
import type { ParentLink } from './parent-link.ts'

const USUAL_INTERVAL_MS = 5000
const LONGEST_INTERVAL_MS = 9000
/** What a teacher does cannot be played again, so it is saved this soon. */
const AFTER_TEACHER_MS = 1000
/** A large world is saved less often, so that saving takes at most this share of the time. */
const TIME_SHARE = 0.02
/** A value is copied several times on its way out, and a checkpoint must never be what exhausts the memory. */
const BYTES_PER_VALUE = 48
/** Keeps a checkpoint within what the pipe takes at once. */
const MAX_VALUES = 10_000_000

interface SavedSession {
  /** Its timer is on the wall clock, since each process has a clock of its own. */
  state: SavedState
  seats: [SeatId, name: string][]
  buttonsDown: number[]
  speed: number
  viewUpdates: boolean
  output: string
  commandCenter: string
  monitors?: SavedMonitor[]
}

/** Decides when to take a checkpoint, and takes it. It outlives edits. */
export class Checkpointer {
  seatInputsHeard = 0
  memoryMb = 0
  private wantedAt = Infinity
  private takenAt = -Infinity
  private cost = 0
  private isTooLarge = false

  constructor(private readonly link: ParentLink) {}

  /** Never, while nothing has changed. */
  get dueAt(): number {
    return this.wantedAt
  }

  noteChange(): void {
    this.wantAfter(USUAL_INTERVAL_MS)
  }

  noteTeacher(): void {
    this.wantAfter(AFTER_TEACHER_MS)
  }

  demand(): void {
    this.wantedAt = 0
  }

  take(controls: Controls): void {
    const began = now()
    // The parent pairs the checkpoint with the drawing and the seats as it then has them.
    controls.publisher.publishStudents()
    controls.host.graphics.postMarks()
    const session = this.trySaving(controls)
    this.link.post({ type: 'checkpoint', session, seatInputsHeard: this.seatInputsHeard })
    this.wantedAt = Infinity
    this.takenAt = began
    this.cost = now() - began
  }

  private wantAfter(intervalMs: number): void {
    const affordable = Math.min(this.cost / TIME_SHARE, LONGEST_INTERVAL_MS)
    this.wantedAt = Math.min(this.wantedAt, this.takenAt + Math.max(intervalMs, affordable))
  }

  private trySaving(controls: Controls): Uint8Array | null {
    const spareBytes = this.memoryMb * MEGABYTE - memoryUsage.rss()
    try {
      const session = serialize(saveSession(controls, Math.min(MAX_VALUES, spareBytes / BYTES_PER_VALUE)))
      this.isTooLarge = false
      return session
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      const warning =
        'The world is too large to keep a copy of. After a restart the room would go back to before now.\n'
      if (!this.isTooLarge) controls.host.console.commandCenter.append(warning)
      controls.publisher.stale = this.isTooLarge = true
      return null
    }
  }
}

function saveSession({ workspace, host, jobs, pacer, publisher }: Controls, maxValues: number): SavedSession {
  const state = saveState(workspace, maxValues)
  return {
    state: { ...state, timerStart: Math.round(performance.timeOrigin + state.timerStart) },
    seats: publisher.students.seatNames,
    buttonsDown: jobs.runningForever,
    speed: pacer.speed,
    viewUpdates: publisher.viewUpdates,
    output: host.console.output.text,
    commandCenter: host.console.commandCenter.text,
    monitors: host.monitors.save(),
  }
}

/** Fills a new workspace, and gives what then sets up its session. */
export function restoreSession(
  workspace: Workspace,
  bytes: Uint8Array,
  caution: Caution,
): (controls: Controls) => void {
  const saved = deserialize(bytes) as SavedSession
  const { hubnet, timerStart } = saved.state
  if (caution.dropText) {
    hubnet.queue = hubnet.queue.filter((message) => message.type !== 'widget' || typeof message.value !== 'string')
  }
  const losses = restoreState(workspace, { ...saved.state, timerStart: timerStart - performance.timeOrigin })

  return ({ host: { console, monitors }, jobs, pacer, publisher }) => {
    publisher.students.seatAgain(saved.seats)
    publisher.viewUpdates = saved.viewUpdates
    pacer.speed = saved.speed
    monitors.restore(workspace.world, saved.monitors ?? [])
    console.output.append(saved.output)
    console.commandCenter.append(saved.commandCenter)
    for (const loss of losses) console.commandCenter.append(`The restart could not keep ${loss}.\n`)
    if (!caution.liftButtons) for (const button of saved.buttonsDown) jobs.press(button)
  }
}
