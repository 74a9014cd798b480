import { api } from '@bale/protocol/api'
import type { FastifyRequest } from 'fastify'
import { bearerOf } from '../../accounts/credentials.ts'
import { limitOpening } from '../../rooms/opening-limit.ts'
import type { Room } from '../../rooms/room.ts'
import type { Rooms } from '../../rooms/rooms.ts'
import type { Site } from '../../site.ts'
import { visibleModel } from '../access.ts'
import { recordCheck } from '../inspector.ts'
import { sourceOf, versionOf } from '../version-store.ts'

/** Run, and Host for my class. */
export function addRunRoutes({ router, db }: Site, rooms: Rooms): void {
  function hostedRoom(code: string, request: FastifyRequest): Room {
    return rooms.findAsTeacher(code, bearerOf(request.headers) ?? '', request.ip)
  }

  router.add(api.runVersion, async ({ user, params: { id, n }, request }) => {
    const { title } = await visibleModel(db, user, id)
    const { status } = await versionOf(db, id, n)
    limitOpening(rooms, request.ip)
    const origin = { modelId: id, version: n }
    const room = await rooms.open(await sourceOf(db, id, n), { title, origin, ownerId: user?.id })
    // What an earlier Bale could not open, this one may.
    if (status !== 'ok') await recordCheck(db, id, n, null)
    return { code: room.summary.code, secret: room.secret }
  })

  router.add(api.roomOrigin, async ({ params, request }) => ({ origin: hostedRoom(params.code, request).origin }))

  router.add(api.setRoomOrigin, async ({ params, body, request }) => {
    hostedRoom(params.code, request).origin = body
  })
}
