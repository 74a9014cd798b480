import { encodeText } from '@bale/model'
import { routes } from '@bale/protocol'
import { Sandbox, type SandboxOptions } from '@bale/sandbox'
import type { FastifyInstance } from 'fastify'
import * as z from 'zod'
import { bearerOf } from '../accounts/credentials.ts'
import { RequestError } from '../api-error.ts'
import { openInBackground } from '../commons/inspector.ts'
import { runPreview } from '../commons/preview.ts'
import type { Settings } from '../settings.ts'
import type { Room } from './room.ts'
import type { Rooms } from './rooms.ts'

/** Each takes a process of its own. */
const MOST_AT_ONCE = 4

const previewRequest = z.object({ commands: z.string().max(100_000) })

/** Pictures a room's draft as the Commons would, in a sandbox apart, so that the class's world is untouched. */
export function addPreviewRoute(app: FastifyInstance, rooms: Rooms, settings: Settings): void {
  const running = new Map<Room, AbortController>()

  app.post<{ Params: { code: string } }>(routes.preview(':code'), async ({ params, headers, ip, body }, reply) => {
    const room = rooms.findAsTeacher(params.code, bearerOf(headers) ?? '', ip)
    const { commands } = previewRequest.parse(body)
    if (running.has(room) || running.size >= MOST_AT_ONCE) {
      throw new RequestError('too-many-requests', 'Another preview is being made. Try again in a moment.')
    }
    const ending = new AbortController()
    running.set(room, ending)
    reply.raw.once('close', () => ending.abort())
    try {
      const opened = await openInBackground({ ...sourceOf(room), limits: settings.sandbox }, ending.signal)
      if (!(opened instanceof Sandbox)) {
        throw new RequestError('compile-error', `The model does not compile: ${opened.message}`)
      }
      const preview = await runPreview(opened, commands, ending.signal)
      if ('problem' in preview) throw new RequestError('model-failed', preview.problem)
      return reply.type('image/png').send(Buffer.from(preview.picture))
    } finally {
      running.delete(room)
      ending.abort()
    }
  })
}

function sourceOf({ draft, sandbox: { folder } }: Room): SandboxOptions {
  const { fileName, text, includes } = draft.read()
  return {
    file: { name: fileName, bytes: encodeText(text) },
    files: new Map(Object.entries(includes).map(([path, code]) => [path, encodeText(code)])),
    lender(path) {
      try {
        return folder.read(path)
      } catch {
        return undefined
      }
    },
  }
}
