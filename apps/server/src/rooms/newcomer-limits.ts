import { AddressLimit, type Rate } from '../rate-limit.ts'
import { RefusedConnection } from './sockets.ts'

/** A child who keeps leaving and joining under new names. */
const DEVICE_RATE: Rate = { burst: 20, perSecond: 0.2 }
const ADDRESS_PER_SECOND = 5
/** So that a small room can be reset and filled again a few times in a row. */
const LEAST_ADDRESS_BURST = 300

/** How fast new seats may be taken in one room. Each costs the model an entry and an exit, and the server a snapshot. */
export class NewcomerLimits {
  private readonly devices = new AddressLimit(DEVICE_RATE)
  private readonly addresses: AddressLimit

  /** A whole class behind one address can fill the room at once. */
  constructor(maxStudents: number) {
    const burst = Math.max(maxStudents, LEAST_ADDRESS_BURST)
    this.addresses = new AddressLimit({ burst, perSecond: ADDRESS_PER_SECOND })
  }

  /** @throws RefusedConnection */
  spend(address: string, token: string): void {
    if (this.devices.spend(token) && this.addresses.spend(address)) return
    throw new RefusedConnection('too-many-requests', 'Too many new names have joined from here. Try again shortly.')
  }
}
