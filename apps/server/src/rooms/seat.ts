import type { StudentEntry } from '@bale/protocol'
import type { SeatId } from '@bale/sandbox'
import { fullBucket, type Rate } from '../rate-limit.ts'
import type { Feed } from './feed.ts'
import type { StudentSocket } from './sockets.ts'

/** Above what held keys and quick fingers send. */
const ACTION_RATE: Rate = { burst: 100, perSecond: 30 }
/** Of all packets, taken or not. */
const FLOOD_RATE: Rate = { burst: 200, perSecond: 40 }
/** Each return costs a snapshot. */
const RETURN_RATE: Rate = { burst: 20, perSecond: 1 }

/** One socket that shows a seat: the student's own, or that of a teacher who is watching. */
export interface Screen {
  socket: StudentSocket
  feed: Feed
}

/** The part of a seat that outlives the server. */
export interface SeatRecord {
  id: SeatId
  name: string
  /** The name that the browser gave. It keeps giving that one after a rename. */
  joinedAs: string
  token: string
  isPractice: boolean
}

export class Seat {
  /** Of the last action taken. */
  sequence = 0
  readonly actions = fullBucket(ACTION_RATE)
  readonly packets = fullBucket(FLOOD_RATE)
  readonly returns = fullBucket(RETURN_RATE)
  /** The student's own screen, if they are connected. */
  own: Screen | null = null
  readonly screens = new Set<Screen>()
  /** The model's dialogs that came while the student was away or behind. */
  unseenAlerts: string[] = []
  /** Until when, in milliseconds since 1970, a student who flooded the room is kept out. */
  barredUntil = 0
  floods = 0
  hasDropped = false
  expiry: NodeJS.Timeout | undefined

  constructor(readonly record: SeatRecord) {}

  get id(): SeatId {
    return this.record.id
  }

  get name(): string {
    return this.record.name
  }

  /** Taken and left with nothing done, as a script that fills rooms would. */
  get isAbandoned(): boolean {
    return this.hasDropped && this.own === null && this.sequence === 0
  }

  get entry(): StudentEntry {
    const { name, isPractice } = this.record
    if (isPractice) return { name, connected: true, practice: true }
    return { name, connected: this.own !== null, ...(this.own?.feed.isSlow && { slow: true }) }
  }
}
