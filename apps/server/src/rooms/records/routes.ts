import { controlRoutes, LOG_FORMATS, type LogFormat, type RecordingIndex, routes } from '@bale/protocol'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import * as z from 'zod'
import { bearerOf } from '../../accounts/credentials.ts'
import { RequestError } from '../../api-error.ts'
import { sendDownload } from '../../api/download.ts'
import type { Archive } from '../keeping/archive.ts'
import type { Rooms } from '../rooms.ts'
import { LOG_LAYOUTS } from './log-formats.ts'
import { pseudonymizer } from './pseudonyms.ts'

const logQuery = z.object({ format: z.enum(LOG_FORMATS).default('xml'), pseudonyms: z.stringbool().default(false) })

type RecordsRoute = { Params: { code: string; index: string } }

export function addRecordRoutes(app: FastifyInstance, rooms: Rooms): void {
  function archiveOf({ params, headers, ip }: FastifyRequest<RecordsRoute>): Promise<Archive> {
    return rooms.findArchive(params.code, bearerOf(headers) ?? '', ip)
  }

  app.get<RecordsRoute>(`${routes.room(':code')}/log`, async (request, reply) => {
    const archive = await archiveOf(request)
    const { format, pseudonyms } = logQuery.parse(request.query)
    const content = logText(archive, format, pseudonyms)
    return sendDownload(reply, { name: `${archive.title} log.${format}`, type: LOG_LAYOUTS[format].type, content })
  })

  const recording = controlRoutes.recording(':code')
  app.get<RecordsRoute>(recording, async (request): Promise<RecordingIndex> => {
    const { title, records } = await archiveOf(request)
    return { title, durationMs: records.recording.durationMs, segmentStarts: records.recording.segmentStarts }
  })
  app.get<RecordsRoute>(`${recording}/:index`, async (request, reply) => {
    const { segmentStarts, tape } = (await archiveOf(request)).records.recording
    const index = Number(request.params.index)
    if (!Object.hasOwn(segmentStarts, index)) throw new RequestError('not-found', 'The recording has no such segment.')
    return sendDownload(reply, { name: `${index}.jsonl`, type: LOG_LAYOUTS.jsonl.type, content: tape.read(index) })
  })
  app.delete<RecordsRoute>(recording, async (request, reply) => {
    const archive = await archiveOf(request)
    archive.records.recording.erase()
    await archive.save()
    return reply.status(204).send()
  })
}

async function* logText(
  { title, records: { log } }: Archive,
  format: LogFormat,
  pseudonyms: boolean,
): AsyncGenerator<string> {
  const layout = LOG_LAYOUTS[format]
  const disguise = pseudonymizer(pseudonyms ? log.names : [])
  yield layout.head(title)
  for await (const events of log.events()) yield layout.events(events.map(disguise))
  yield layout.tail
}
