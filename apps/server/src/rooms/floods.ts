/** Even refusing a packet costs time, so a connection that goes on far past its rate is cut. */
import type { TokenBucket } from 'limiter'
import type { Socket } from 'socket.io'
import { fullBucket, type Rate } from '../rate-limit.ts'
import { webSocketOf } from './packets.ts'
import type { Seat } from './seat.ts'
import { drop, type StudentSocket } from './sockets.ts'

/** A packet counts once, and once more for each this many characters. */
const CHARACTERS_PER_PACKET = 500
const SPARE_RATE: Rate = { burst: 1000, perSecond: 50 }
const PENALTY_MS = 10_000
/** Of attempts to join on one connection. */
const KNOCK_RATE: Rate = { burst: 10, perSecond: 1 }

const knocks = new WeakMap<Socket['conn'], TokenBucket>()

/** One for each room. An allowance is a seat's, so coming back does not renew it. */
export class FloodGuard {
  /** One student's burst is forgiven, but not that of fifty. */
  private readonly spare = fullBucket(SPARE_RATE)

  watch(seat: Seat, socket: StudentSocket): void {
    const { conn } = socket
    const count = (data: { length: number }): void => {
      const weight = 1 + Math.floor(data.length / CHARACTERS_PER_PACKET)
      if (seat.packets.tryRemoveTokens(weight) || this.spare.tryRemoveTokens(weight)) return
      // Longer each time, and uneven, so that those who were cut together do not come back together.
      seat.barredUntil = Date.now() + PENALTY_MS * (++seat.floods + Math.random())
      // A polite close would go on reading until the other end agreed to it.
      webSocketOf(conn)?.terminate()
      conn.off('data', count)
      drop(socket)
      conn.close(true)
    }
    conn.on('data', count)
    socket.on('disconnect', () => conn.off('data', count))
  }
}

export function knocksTooOften({ conn }: Socket): boolean {
  const bucket = knocks.get(conn) ?? fullBucket(KNOCK_RATE)
  knocks.set(conn, bucket)
  return !bucket.tryRemoveTokens(1)
}
