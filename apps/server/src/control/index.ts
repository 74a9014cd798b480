import { encodeText } from '@bale/model'
import { CONTROL_PATH, outputText, textParam, type Params } from '@bale/protocol/control'
import { MEGABYTE, type SandboxOptions } from '@bale/sandbox'
import { DEFAULT_RUN_LIMITS } from '@bale/sandbox/experiments'
import websocket, { type WebSocket } from '@fastify/websocket'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { identify } from '../accounts/credentials.ts'
import type { User } from '../accounts/schema.ts'
import { RequestError } from '../api-error.ts'
import { visibleModel } from '../commons/access.ts'
import { sourceOf } from '../commons/version-store.ts'
import { limitOpening } from '../rooms/opening-limit.ts'
import type { Room } from '../rooms/room.ts'
import type { Rooms } from '../rooms/rooms.ts'
import type { Site } from '../site.ts'
import { Connection, type ConnectionOptions } from './connection.ts'
import { FreshTarget, roomTarget } from './targets.ts'

const MOST_PER_USER = 4
const IDLE_MINUTES = 30
const POLICY_VIOLATION = 1008

/** Lets routes take WebSockets. */
export async function addWebSockets(app: FastifyInstance, maxUploadMb: number): Promise<void> {
  const others = app.server.listeners('upgrade')
  await app.register(websocket, { options: { maxPayload: maxUploadMb * MEGABYTE } })
  // The plugin would answer every upgrade, Socket.IO's too.
  for (const listener of app.server.listeners('upgrade').filter((each) => !others.includes(each))) {
    app.server.off('upgrade', listener as () => void)
    app.server.on('upgrade', (request, socket, head) => {
      if (!request.url?.startsWith('/socket.io/')) Reflect.apply(listener, app.server, [request, socket, head])
    })
  }
}

/** The Controlling API over a WebSocket. */
export function addControl(app: FastifyInstance, { db, settings }: Site, rooms: Rooms): void {
  const connected = new Map<WebSocket, User>()

  /** A page on another site can send a cookie, but not this header. */
  async function userOf({ headers: { authorization } }: FastifyRequest): Promise<User> {
    const user = await identify(db, { authorization })
    if (!user) throw new RequestError('unauthorized', 'Send an API token, as "Authorization: Bearer TOKEN".')
    return user
  }

  async function ownRoom(user: User, params: Params, address: string): Promise<Room> {
    const code = textParam(params, 'room')
    await rooms.wake(code, address)
    if ('secret' in params) return rooms.findAsTeacher(code, textParam(params, 'secret'), address)
    const room = rooms.find(code, address)
    if (room.identity.ownerId !== user.id)
      throw new Error('This room is not yours. Give the "secret" of its host link too.')
    return room
  }

  async function modelNamedBy(user: User, params: Params): Promise<SandboxOptions> {
    if ('path' in params) throw new Error('A server opens no "path". Give "source", "model" or "room".')
    if (!('model' in params))
      return { file: { name: 'Untitled.nlogo', bytes: encodeText(textParam(params, 'source')) } }
    const model = await visibleModel(db, user, textParam(params, 'model'))
    const { version = model.version } = params
    if (typeof version !== 'number' || (version | 0) !== version)
      throw new Error('The parameter "version" must be a whole number.')
    return sourceOf(db, model.id, version)
  }

  async function open(
    request: FastifyRequest,
    socket: WebSocket,
    params: Params,
  ): ReturnType<ConnectionOptions['open']> {
    const user = await userOf(request)
    if ('room' in params) return { target: roomTarget(await ownRoom(user, params, request.ip)), changes: [] }
    limitOpening(rooms, request.ip)
    const limits = { ...DEFAULT_RUN_LIMITS, memoryMb: settings.sandbox.memoryMb }
    const target = new FreshTarget(await modelNamedBy(user, params), limits, (text) =>
      socket.send(outputText(text, 'command-center')),
    )
    return { target, ...(await target.start()) }
  }

  const users = new WeakMap<FastifyRequest, User>()
  const onRequest = async (request: FastifyRequest): Promise<void> => void users.set(request, await userOf(request))

  app.get(CONTROL_PATH, { websocket: true, onRequest }, (socket, request) => {
    const user = users.get(request)!
    const refuse = (reason: string): void => socket.close(POLICY_VIOLATION, reason)
    if ([...connected.values()].filter(({ id }) => id === user.id).length >= MOST_PER_USER) {
      return refuse(`An account may have ${MOST_PER_USER} connections at once.`)
    }
    if (connected.size >= settings.maxRooms) return refuse('The server has too many connections.')

    const idle = setTimeout(
      () => refuse(`Nothing was asked or answered for ${IDLE_MINUTES} minutes.`),
      IDLE_MINUTES * 60_000,
    ).unref()
    const connection = new Connection({
      open: (params) => open(request, socket, params),
      send: (text) => new Promise((resolve) => socket.send(text, () => resolve(void idle.refresh()))),
      refuse,
    })
    connected.set(socket, user)
    socket.on('message', (data: Buffer) => connection.receive(String(data)))
    socket.on('close', () => {
      clearTimeout(idle)
      connected.delete(socket)
      connection.close()
    })
  })
}
