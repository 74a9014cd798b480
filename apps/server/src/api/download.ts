import { Readable } from 'node:stream'
import { create as contentDisposition } from 'content-disposition'
import type { FastifyReply } from 'fastify'

export interface Download {
  name: string
  /** A function is not called if the browser already has the file with this `etag`. */
  content: Uint8Array | AsyncIterable<Uint8Array | string> | (() => Promise<Uint8Array>)
  /** Only for what the server itself wrote. A user's file is a picture, told by its content, or else plain bytes. */
  type?: string
  etag?: string
}

const PICTURE_STARTS: [type: string, start: RegExp][] = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
]

/** Only kinds that can hold no script. */
export function pictureTypeOf(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 8)).toString('hex')
  return PICTURE_STARTS.find(([, pattern]) => pattern.test(start))?.[0]
}

/** Sends a file so that no browser will run it as a page. */
export async function sendDownload(
  reply: FastifyReply,
  { name, content, type, etag }: Download,
): Promise<FastifyReply> {
  if (etag !== undefined) {
    reply.header('etag', `"${etag}"`)
    if (reply.request.headers['if-none-match']?.includes(`"${etag}"`)) return reply.status(304).send()
  }
  const body = typeof content === 'function' ? await content() : content
  const isWhole = body instanceof Uint8Array
  return reply
    .type(type ?? (isWhole ? pictureTypeOf(body) : undefined) ?? 'application/octet-stream')
    .header('content-disposition', contentDisposition(name.replace(/[\\/\p{Cc}\p{Cs}]/gu, '_')))
    .header('content-security-policy', "sandbox; default-src 'none'")
    .send(isWhole ? body : Readable.from(body, { objectMode: false }))
}
