/** A message on the pipe is its length in four bytes, then its V8 serialization. */
import { Buffer } from 'node:buffer'
import { deserialize, serialize } from 'node:v8'

export const HEADER_BYTES = 4

export function frameMessage(message: unknown): Buffer {
  const body = serialize(message)
  const header = Buffer.allocUnsafe(HEADER_BYTES)
  header.writeUInt32LE(body.length)
  return Buffer.concat([header, body])
}

/** Reads no further ahead than the consumer asks, so a flood waits in the writer. */
export async function* readMessages(pipe: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator {
  let chunks: Buffer[] = []
  let held = 0
  let needed = HEADER_BYTES
  for await (const chunk of pipe) {
    chunks.push(chunk)
    held += chunk.length
    while (held >= needed) {
      const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
      const end = HEADER_BYTES + bytes.readUInt32LE()
      if (end > maxBytes) throw new Error('The model tried to send more at once than a room allows.')
      const complete = held >= end
      const rest = complete ? bytes.subarray(end) : bytes
      chunks = rest.length > 0 ? [rest] : []
      held = rest.length
      needed = complete ? HEADER_BYTES : end
      if (complete) yield deserialize(bytes.subarray(HEADER_BYTES, end))
    }
  }
}
