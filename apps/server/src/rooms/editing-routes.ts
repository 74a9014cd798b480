import { editRequestSchema, routes, transferSchema } from '@bale/protocol'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import * as z from 'zod'
import { RequestError } from '../api-error.ts'
import type { Room } from './room.ts'

type EditingRoute = { Params: { code: string; what: string; '*': string } }

const transferQuery = z.object({ name: z.string().max(200).default('') })

/** `hostedRoom` throws unless the request comes from the room's teacher. */
export function addEditingRoutes(
  app: FastifyInstance,
  hostedRoom: (request: FastifyRequest<EditingRoute>) => Room,
  bodyLimit: number,
): void {
  // The secret is checked before the body is read.
  const options = { bodyLimit, onRequest: async (request: FastifyRequest<EditingRoute>) => void hostedRoom(request) }

  const draft = routes.draft(':code')
  app.get<EditingRoute>(draft, async (request) => hostedRoom(request).draft.read())
  app.put<EditingRoute>(draft, options, (request) =>
    hostedRoom(request).draft.edit(editRequestSchema.parse(request.body)),
  )

  app.post<EditingRoute>(`${routes.room(':code')}/transfers/:what`, options, async (request, reply) => {
    const outcome = await hostedRoom(request).sandbox.transfers.run({
      what: transferSchema.parse(request.params.what),
      name: transferQuery.parse(request.query).name,
      bytes: request.body instanceof Uint8Array ? request.body : new Uint8Array(),
    })
    if ('problem' in outcome) throw new RequestError('model-failed', outcome.problem)
    return reply
      .type('application/octet-stream')
      .header('content-disposition', 'attachment')
      .send(Buffer.from(outcome.bytes))
  })
}
