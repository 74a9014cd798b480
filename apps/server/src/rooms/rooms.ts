import { type Farewell, normalizeJoinCode } from '@bale/protocol'
import { Sandbox, type SandboxOptions } from '@bale/sandbox'
import type { FastifyBaseLogger } from 'fastify'
import { LRUCache } from 'lru-cache'
import { RequestError } from '../api-error.ts'
import { titleOf } from '../catalog/description.ts'
import { AddressLimit, type Rate } from '../rate-limit.ts'
import type { Settings } from '../settings.ts'
import { Room } from './room.ts'
import { newJoinCode, sameSecret } from './secrets.ts'
import type { StudentNamespace } from './sockets.ts'

/** Only wrong codes count, so a whole school behind one address can join at once. */
const WRONG_CODE_RATE: Rate = { burst: 300, perSecond: 1 }
/** A full server closes a room that has been empty this long, to open a new one. */
const EVICTION_MINUTES = 5
const SWEEP_INTERVAL_MS = 60_000
const ABANDONED: Farewell = { reason: 'room-closed', message: 'The room was closed because nobody was in it.' }

/** The open rooms of one server. */
export class Rooms {
  private readonly rooms = new Map<string, Room>()
  private readonly opening = new Set<Sandbox>()
  private readonly keptOpen = new WeakSet<Room>()
  /** Why rooms closed, for whoever comes back to one. */
  private readonly closed = new LRUCache<string, Farewell>({ max: 1000 })
  private readonly wrongCodes = new AddressLimit(WRONG_CODE_RATE)
  private readonly sweeper = setInterval(() => this.closeAbandoned(), SWEEP_INTERVAL_MS).unref()

  constructor(
    private readonly settings: Settings,
    private readonly students: StudentNamespace,
    private readonly log: FastifyBaseLogger,
  ) {}

  /** @throws OpenError if the model is refused, and RequestError if the server is full. */
  async open(source: SandboxOptions, { keepOpen = false } = {}): Promise<Room> {
    this.makeSpace()
    const { settings, students, log } = this
    const sandbox = new Sandbox({ ...source, limits: settings.sandbox })
    this.opening.add(sandbox)
    const model = await sandbox.opened.finally(() => this.opening.delete(sandbox))

    let code = newJoinCode()
    while (this.rooms.has(code)) code = newJoinCode()
    const onClose = (farewell: Farewell): void => {
      this.rooms.delete(code)
      this.closed.set(code, farewell)
    }
    const room = new Room({ code, title: titleOf(source.file.name), sandbox, model, students, settings, log, onClose })
    this.rooms.set(code, room)
    if (keepOpen) this.keptOpen.add(room)
    return room
  }

  /**
   * An address that has guessed too often learns nothing more, not even of a right code, unless `isKnownTo` shows
   * that it has been in the room before.
   * @throws RequestError
   */
  find(typedCode: string, address: string, isKnownTo?: (room: Room) => boolean): Room {
    const code = normalizeJoinCode(typedCode)
    const room = this.rooms.get(code)
    if (room && (!this.wrongCodes.isSpent(address) || isKnownTo?.(room))) return room
    const farewell = this.closed.get(code)
    if (farewell) throw new RequestError('not-found', `This room is no longer open. ${farewell.message}`)
    if (!this.wrongCodes.spend(address) || room) {
      throw new RequestError('too-many-requests', 'Too many wrong codes have been tried. Wait a minute.')
    }
    throw new RequestError('not-found', 'No room has this code. Check it against the teacher’s screen.')
  }

  /** @throws RequestError */
  findAsTeacher(code: string, secret: string, address: string): Room {
    const isHost = (room: Room): boolean => sameSecret(room.secret, secret)
    const room = this.find(code, address, isHost)
    if (!isHost(room)) throw new RequestError('forbidden', 'This needs the room’s whole host link.')
    return room
  }

  closeAll(): void {
    clearInterval(this.sweeper)
    for (const sandbox of this.opening) sandbox.close()
    for (const room of this.rooms.values()) room.close({ reason: 'room-closed', message: 'The server has stopped.' })
  }

  private makeSpace(): void {
    const { maxRooms } = this.settings
    if (this.rooms.size + this.opening.size < maxRooms) return
    const [longestEmpty] = this.emptyFor(EVICTION_MINUTES).sort((a, b) => b.emptyMinutes() - a.emptyMinutes())
    if (!longestEmpty) {
      throw new RequestError(
        'server-full',
        `All ${maxRooms} of this server’s rooms are in use. Close one and try again.`,
      )
    }
    longestEmpty.close(ABANDONED)
  }

  private closeAbandoned(): void {
    for (const room of this.emptyFor(this.settings.emptyRoomMinutes)) room.close(ABANDONED)
  }

  private emptyFor(minutes: number): Room[] {
    return [...this.rooms.values()].filter((room) => !this.keptOpen.has(room) && room.emptyMinutes() >= minutes)
  }
}
