import { nextRobotMove, type Widget, type WorldBounds } from '@bale/model'
import { RequestError } from '../api-error.ts'
import type { Classroom } from './classroom.ts'
import type { Seat } from './seat.ts'

const TICK_MS = 100

export interface PracticeOptions {
  classroom: Classroom
  widgets(): readonly Widget[]
  world(): WorldBounds | null
  /** Robots rest while nobody watches, or a forgotten rehearsal would run all night. */
  isWatched(): boolean
}

/** Plays the room's practice seats, through the checks that real students pass. Returns what stops it. */
export function startPractice({ classroom, ...room }: PracticeOptions): () => void {
  const restsUntil = new WeakMap<Seat, number>()

  function move(seat: Seat): void {
    const world = classroom.screens.mirrorView ? room.world() : null
    const { actions, restMs } = nextRobotMove(room.widgets(), world ?? undefined)
    restsUntil.set(seat, Date.now() + restMs)
    try {
      for (const action of actions) classroom.act(seat, { ...action, sequence: seat.sequence + 1 })
    } catch (error) {
      // The class is paused or the model is busy. Like a child, the robot tries something else later.
      if (!(error instanceof RequestError)) throw error
    }
  }

  const timer = setInterval(() => {
    if (!room.isWatched()) return
    for (const seat of classroom.practiceSeats()) if (Date.now() >= (restsUntil.get(seat) ?? 0)) move(seat)
  }, TICK_MS)
  return () => clearInterval(timer)
}
