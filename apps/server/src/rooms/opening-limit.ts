import { AddressLimit, type Rate } from '../rate-limit.ts'
import type { Rooms } from './rooms.ts'

/** Each opening starts a process. */
const OPENING_RATE: Rate = { burst: 120, perSecond: 1 }

const limits = new WeakMap<Rooms, AddressLimit>()

/** One allowance for all the routes that open a room on a server. @throws RequestError */
export function limitOpening(rooms: Rooms, address: string): void {
  const limit = limits.get(rooms) ?? new AddressLimit(OPENING_RATE)
  limits.set(rooms, limit)
  limit.require(address, 'Too many rooms have been opened from here. Wait a minute.')
}
