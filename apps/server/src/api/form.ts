import { API_LIMITS, type FormFile } from '@bale/protocol/api'
import { MEGABYTE } from '@bale/sandbox'
import type { FastifyRequest } from 'fastify'
import * as z from 'zod'
import { RequestError } from '../api-error.ts'

const MAX_FIELD_BYTES = 64 * 1024
/** The files, the paths to remove, and a few more. */
const MAX_PARTS = 2 * API_LIMITS.filesInVersion + 100

export interface UploadedFile extends FormFile {
  bytes: Uint8Array
}

/** Every file of a form that `readForm` has read holds its bytes. */
export function uploaded(file: FormFile): UploadedFile {
  return file as UploadedFile
}

/** Reads a multipart body of at most `maxMegabytes` in all, into what `schema` can check. */
export async function readForm(request: FastifyRequest, schema: z.ZodObject, maxMegabytes: number): Promise<unknown> {
  if (!request.isMultipart()) throw new RequestError('bad-request', 'Send this as multipart/form-data.')
  const fields = new Map<string, unknown[]>()
  for await (const [name, value] of readParts(request, maxMegabytes)) {
    if (!Object.hasOwn(schema.shape, name)) continue
    fields.set(name, [...(fields.get(name) ?? []), value])
  }
  const entries = [...fields].map(([name, values]) => {
    if (isRepeated(schema.shape[name])) return [name, values]
    if (values.length === 1) return [name, values[0]]
    const advice = name === 'file' && 'files' in schema.shape ? ' Send the others as `files`.' : ''
    throw new RequestError('bad-request', `${name}: Send this only once.${advice}`)
  })
  return Object.fromEntries(entries)
}

async function* readParts(
  request: FastifyRequest,
  maxMegabytes: number,
): AsyncGenerator<[string, string | UploadedFile]> {
  let spareBytes = maxMegabytes * MEGABYTE
  function count(bytes: number): void {
    spareBytes -= bytes
    if (spareBytes >= 0) return
    throw new RequestError('too-large', `That is larger than the ${maxMegabytes} MB that the server accepts.`)
  }

  const limits = { fileSize: Infinity, fieldSize: MAX_FIELD_BYTES, parts: MAX_PARTS }
  try {
    for await (const part of request.parts({ limits, preservePath: true })) {
      if (part.type === 'field') {
        if (part.valueTruncated) throw new RequestError('too-large', `${part.fieldname}: This text is too long.`)
        yield [part.fieldname, String(part.value)]
        continue
      }
      const chunks: Buffer[] = []
      for await (const chunk of part.file as AsyncIterable<Buffer>) {
        count(chunk.length)
        chunks.push(chunk)
      }
      const bytes = Buffer.concat(chunks)
      // A browser sends a nameless, empty part for a file input that was left alone.
      if (part.filename || bytes.length > 0)
        yield [part.fieldname, { name: part.filename ?? '', size: bytes.length, bytes }]
    }
  } catch (error) {
    // A browser shows the refusal only if it can finish sending.
    request.raw.unpipe().resume()
    if (error instanceof RequestError) throw error
    if ((error as NodeJS.ErrnoException).code === 'FST_PARTS_LIMIT') {
      throw new RequestError('too-large', `A form can hold at most ${API_LIMITS.filesInVersion} files.`)
    }
    throw new RequestError('bad-request', `The form cannot be read: ${(error as Error).message}`)
  }
}

function isRepeated(schema: unknown): boolean {
  return schema instanceof z.ZodDefault ? isRepeated(schema.unwrap()) : schema instanceof z.ZodArray
}
