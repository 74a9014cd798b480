import { setTimeout as sleep } from 'node:timers/promises'
import { type Farewell, isJoinCode, type MyRoom, normalizeJoinCode, type TeacherAuth } from '@bale/protocol'
import type { RoomOrigin } from '@bale/protocol/api'
import { OpenError, type ResumeOptions, Sandbox, type SandboxOptions } from '@bale/sandbox'
import type { FastifyBaseLogger } from 'fastify'
import { LRUCache } from 'lru-cache'
import { RequestError } from '../api-error.ts'
import { titleOf } from '../catalog/description.ts'
import { folderLender, loanOf } from '../catalog/lender.ts'
import { rootCause } from '../database/database.ts'
import { AddressLimit, type Rate } from '../rate-limit.ts'
import type { Settings } from '../settings.ts'
import { type Archive, closeStored, openArchive, recordsOf, sweepStored } from './keeping/archive.ts'
import type { RoomHeader, RoomStore } from './keeping/room-store.ts'
import { FORMAT, readRoom } from './keeping/saved-room.ts'
import { Room, type RoomOptions } from './room.ts'
import { newJoinCode, newSecret, sameSecret } from './secrets.ts'

/** Only wrong codes count, so a whole school behind one address can join at once. */
const WRONG_CODE_RATE: Rate = { burst: 300, perSecond: 1 }
/** A full server closes a room that has been empty this long, to open a new one. */
const EVICTION_MINUTES = 5
/** `bale host` takes up its last room if it is run again this soon. */
const SAME_LESSON_MINUTES = 15
/** A stopping server waits no longer for a database that does not answer. */
const LAST_SAVE_MS = 15_000
const SWEEP_INTERVAL_MS = 60_000
const ABANDONED: Farewell = { reason: 'room-closed', message: 'The room was closed because nobody was in it.' }
const NOT_THE_HOST = 'This needs the room’s whole host link.'

export interface OpenOptions {
  title?: string
  origin?: RoomOrigin
  /** The account that lists the room among its own. */
  ownerId?: string
  /** For `bale host`, whose room stays open while it is empty. */
  hostKey?: string
}

export interface RoomsOptions {
  settings: Settings
  store: RoomStore
  log: FastifyBaseLogger
}

/** The rooms of one server. One that an earlier server left is taken up when somebody asks for its code. */
export class Rooms {
  private readonly rooms = new Map<string, Room>()
  private readonly opening = new Set<Sandbox>()
  private readonly waking = new Map<string, Promise<void>>()
  private readonly keptOpen = new WeakSet<Room>()
  /** Closed rooms whose last write is still to be made. */
  private readonly closing = new Map<string, Room>()
  /** Why rooms closed, for whoever comes back to one. */
  private readonly closed = new LRUCache<string, Farewell>({ max: 1000 })
  private readonly wrongCodes = new AddressLimit(WRONG_CODE_RATE)
  private readonly sweeper = setInterval(() => this.sweep(), SWEEP_INTERVAL_MS).unref()
  private isStopping = false

  constructor(private readonly options: RoomsOptions) {}

  /** @throws OpenError if the model is refused, and RequestError if the server is full. */
  async open(source: SandboxOptions, { title, origin, ownerId, hostKey }: OpenOptions = {}): Promise<Room> {
    const started = await this.startModel(source)
    let code = newJoinCode()
    while (this.rooms.has(code)) code = newJoinCode()
    const room = this.add({
      ...started,
      identity: {
        code,
        secret: newSecret(),
        ownerId: ownerId ?? null,
        hostKey: hostKey ?? null,
        openedAt: new Date(),
        epoch: 0,
      },
      title: title ?? titleOf(source.file.name),
      origin: origin ?? null,
      loan: loanOf(source.lender),
      records: recordsOf(code, this.options),
    })
    if (hostKey !== undefined) this.keptOpen.add(room)
    return room
  }

  /** The room that `bale host` left for this model a short while ago, if it can be brought back. */
  async reopenHosted(hostKey: string): Promise<Room | undefined> {
    const code = await this.options.store.lastHosted(hostKey, new Date(Date.now() - SAME_LESSON_MINUTES * 60_000))
    if (code !== undefined) await this.takeUpOnce(code).catch(() => {})
    const room = this.rooms.get(code ?? '')
    if (room) this.keptOpen.add(room)
    return room
  }

  /** Call it before `find`. @throws RequestError if the room may exist but cannot be had just now. */
  async wake(typedCode: string, address: string): Promise<void> {
    if (this.isStopping) throw new RequestError('unavailable', 'The server is stopping. Try again shortly.')
    const code = normalizeJoinCode(typedCode)
    if (!isJoinCode(code) || this.rooms.has(code) || this.closed.has(code) || this.wrongCodes.isSpent(address)) return
    try {
      await this.takeUpOnce(code)
    } catch (error) {
      if (error instanceof RequestError) throw error
      // With the database away, this answer is all that tells a wrong code from a right one.
      this.wrongCodes.spend(address)
      throw new RequestError('unavailable', 'The server cannot look for this room just now. Try again shortly.')
    }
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
    if (!isHost(room)) throw new RequestError('forbidden', NOT_THE_HOST)
    return room
  }

  /** The log and the recording of a room that is open or closed. @throws RequestError */
  async findArchive(typedCode: string, secret: string, address: string): Promise<Archive> {
    const code = normalizeJoinCode(typedCode)
    const stored = this.closed.has(code) && !this.closing.has(code) ? await this.options.store.find(code) : undefined
    const room = stored ? undefined : (this.closing.get(code) ?? this.findAsTeacher(code, secret, address))
    const header = room?.header ?? stored
    if (!header || !sameSecret(header.secret, secret)) throw new RequestError('forbidden', NOT_THE_HOST)
    if (!room) return openArchive(header, this.options)
    return { title: header.listing.title, records: room.records, save: () => room.keeper.saveNow() }
  }

  /** The rooms of these host links and of this account. With the database away, only those that are running here. */
  async list(known: TeacherAuth[], ownerId: string | undefined): Promise<MyRoom[]> {
    const codes = known.map(({ code }) => normalizeJoinCode(code)).filter(isJoinCode)
    const stored = await this.options.store.list(codes, ownerId).catch(() => [])
    const here = [...this.rooms.values(), ...this.closing.values()].map((room) => room.header)
    const headers = new Map<string, RoomHeader>([...stored, ...here].map((header) => [header.code, header]))
    const isMine = (header: RoomHeader): boolean =>
      header.ownerId === ownerId ||
      known.some(({ code, secret }) => normalizeJoinCode(code) === header.code && sameSecret(secret, header.secret))
    return [...headers.values()]
      .filter(isMine)
      .map(({ code, secret, listing, farewell, openedAt }) => {
        return { ...listing, code, secret, open: farewell === null, openedAt: openedAt.getTime() }
      })
      .filter(({ open, hasLog, hasRecording }) => open || hasLog || hasRecording)
      .sort((a, b) => b.openedAt - a.openedAt)
  }

  /** Saves every room for the next server. */
  async suspendAll(): Promise<void> {
    this.isStopping = true
    clearInterval(this.sweeper)
    for (const sandbox of this.opening) sandbox.close()
    const saving = Promise.all([...this.rooms.values(), ...this.closing.values()].map((room) => room.suspend()))
    await Promise.race([saving, sleep(LAST_SAVE_MS, undefined, { ref: false })])
    await this.options.store.close()
  }

  private async startModel(source: SandboxOptions | ResumeOptions): Promise<Pick<RoomOptions, 'sandbox' | 'model'>> {
    if (this.isStopping) throw new RequestError('unavailable', 'The server is stopping. Try again shortly.')
    this.makeSpace()
    const sandbox = new Sandbox({ ...source, limits: this.options.settings.sandbox })
    this.opening.add(sandbox)
    return { sandbox, model: await sandbox.opened.finally(() => this.opening.delete(sandbox)) }
  }

  private add(own: Omit<RoomOptions, keyof RoomsOptions | 'onClose' | 'onDone'>): Room {
    const { code } = own.identity
    const room: Room = new Room({
      ...this.options,
      ...own,
      onClose: (farewell) => {
        this.rooms.delete(code)
        this.closing.set(code, room)
        this.closed.set(code, farewell)
      },
      onDone: () => {
        this.rooms.delete(code)
        this.closing.delete(code)
      },
    })
    this.rooms.set(code, room)
    return room
  }

  /** A whole class comes back at once. */
  private takeUpOnce(code: string): Promise<void> {
    const waking = this.waking.get(code) ?? this.takeUp(code).finally(() => this.waking.delete(code))
    this.waking.set(code, waking)
    return waking
  }

  private async takeUp(code: string): Promise<void> {
    const { store, log } = this.options
    const found = await store.find(code)
    if (found?.farewell) this.closed.set(code, found.farewell)
    if (!found || found.farewell) return
    if (found.format !== FORMAT) {
      throw new RequestError('not-found', 'This room was saved by another version of Bale, and needs that version.')
    }
    const row = await store.claim(code)
    if (!row)
      throw new RequestError('unavailable', 'Another server has this room. Use its address, or try again shortly.')
    const parts = await store.readParts(code)
    try {
      const saved = readRoom(parts)
      const { origin, loan } = saved
      const started = await this.startModel({ ...saved, lender: loan && folderLender(loan.folder, loan.kinds) })
      const { secret, ownerId, hostKey, openedAt, epoch, listing } = row
      const identity = { code, secret, ownerId, hostKey, openedAt, epoch }
      this.add({
        ...started,
        identity,
        title: listing.title,
        origin,
        loan,
        saved,
        records: recordsOf(code, this.options, parts),
      })
    } catch (error) {
      if (error instanceof RequestError || this.isStopping) throw error
      log.warn(rootCause(error), 'A room could not be brought back.')
      const cause = error instanceof OpenError ? error.message : 'Its checkpoint could not be read.'
      const farewell: Farewell = { reason: 'model-failed', message: `It could not be brought back. ${cause}` }
      await closeStored(row, farewell, this.options)
      this.closed.set(code, farewell)
    }
  }

  private makeSpace(): void {
    const { maxRooms } = this.options.settings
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

  private sweep(): void {
    for (const room of this.emptyFor(this.options.settings.emptyRoomMinutes)) room.close(ABANDONED)
    // If the database is away, the next sweep will do.
    sweepStored(this.options.store, ABANDONED).catch(() => {})
  }

  private emptyFor(minutes: number): Room[] {
    return [...this.rooms.values()].filter((room) => !this.keptOpen.has(room) && room.emptyMinutes() >= minutes)
  }
}
