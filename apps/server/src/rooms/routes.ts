import { controlRoutes, myRoomsRequestSchema, type OpenedRoom, openRoomRequestSchema, routes } from '@bale/protocol'
import { MEGABYTE, type SandboxOptions } from '@bale/sandbox'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import * as z from 'zod'
import { bearerOf, identify } from '../accounts/credentials.ts'
import { RequestError } from '../api-error.ts'
import { isCrossSite } from '../api/cross-site.ts'
import { modelFolders } from '../catalog/model-folder.ts'
import type { Database } from '../database/database.ts'
import type { Settings } from '../settings.ts'
import { limitOpening } from './opening-limit.ts'
import { addPreviewRoute } from './preview-route.ts'
import { addEditingRoutes } from './editing-routes.ts'
import { addRecordRoutes } from './records/routes.ts'
import type { Room } from './room.ts'
import type { Rooms } from './rooms.ts'

const uploadQuery = z.object({ name: z.string().max(255).default('Untitled.nlogo') })

type RoomRoute = { Params: { code: string; '*': string } }

export function addRoomRoutes(app: FastifyInstance, rooms: Rooms, settings: Settings, db: Database): void {
  const folders = modelFolders(settings.library)
  const bodyLimit = settings.maxUploadMb * MEGABYTE

  const limitOpenings = async (request: FastifyRequest): Promise<void> => limitOpening(rooms, request.ip)

  /** A class needs no account, so a database that is away only means that nobody is signed in. */
  async function accountOf({ headers }: FastifyRequest): Promise<string | undefined> {
    if (isCrossSite(headers, settings.publicUrl)) return undefined
    return (await identify(db, headers).catch(() => null))?.id
  }

  async function open(request: FastifyRequest, source: SandboxOptions): Promise<OpenedRoom> {
    const room = await rooms.open(source, { ownerId: await accountOf(request) })
    return { code: room.summary.code, secret: room.secret }
  }

  function hostedRoom(request: FastifyRequest<RoomRoute>): Room {
    return rooms.findAsTeacher(request.params.code, bearerOf(request.headers) ?? '', request.ip)
  }

  // Only this type and JSON are read. A form on another site can send neither.
  app.removeContentTypeParser('text/plain')
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, body, done) => done(null, body))

  app.post(routes.rooms, { onRequest: limitOpenings }, async (request) => {
    const { source, path } = openRoomRequestSchema.parse(request.body)
    return open(request, await folders[source].open(path))
  })
  app.post(`${routes.rooms}/upload`, { onRequest: limitOpenings, bodyLimit }, (request) => {
    return open(request, { file: { name: uploadQuery.parse(request.query).name, bytes: bytesOf(request) } })
  })

  app.post(controlRoutes.myRooms, async (request) => {
    return rooms.list(myRoomsRequestSchema.parse(request.body).known, await accountOf(request))
  })

  const room = routes.room(':code')
  // Every route under a room's address, whoever adds it, finds the room awake.
  app.addHook<RoomRoute>('onRequest', async ({ routeOptions, params, ip }) => {
    if (routeOptions.url?.startsWith(room)) await rooms.wake(params.code, ip)
  })
  addRecordRoutes(app, rooms)
  addPreviewRoute(app, rooms, settings)
  app.get<RoomRoute>(room, async (request) => rooms.find(request.params.code, request.ip).summary)
  app.delete<RoomRoute>(room, (request, reply) => {
    hostedRoom(request).close({ reason: 'room-closed', message: 'The teacher has closed the room.' })
    return reply.status(204).send()
  })

  const files = routes.files(':code')
  app.get<RoomRoute>(files, async (request) => hostedRoom(request).sandbox.folder.list())
  app.get<RoomRoute>(`${files}/*`, (request, reply) => {
    const bytes = hostedRoom(request).sandbox.folder.read(request.params['*'])
    return reply.type('application/octet-stream').header('content-disposition', 'attachment').send(Buffer.from(bytes))
  })
  // The secret is checked before the body is read.
  const onRequest = async (request: FastifyRequest<RoomRoute>): Promise<void> => void hostedRoom(request)
  app.put<RoomRoute>(`${files}/*`, { bodyLimit, onRequest }, (request, reply) => {
    hostedRoom(request).sandbox.folder.write(request.params['*'], bytesOf(request))
    return reply.status(204).send()
  })
  app.delete<RoomRoute>(`${files}/*`, (request, reply) => {
    hostedRoom(request).sandbox.folder.delete(request.params['*'])
    return reply.status(204).send()
  })

  addEditingRoutes(app, hostedRoom, bodyLimit)
}

function bytesOf(request: FastifyRequest): Uint8Array {
  if (request.body instanceof Uint8Array) return request.body
  throw new RequestError('bad-request', 'Send the file as application/octet-stream.')
}
