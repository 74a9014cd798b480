import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frameMessage, readMessages } from '../src/framing.ts'

async function readAll(chunks, maxBytes) {
  const messages = []
  for await (const message of readMessages(Readable.from(chunks), maxBytes)) messages.push(message)
  return messages
}

test('messages survive being cut anywhere', async () => {
  const property = fc.asyncProperty(fc.array(fc.string()), fc.integer({ min: 1, max: 40 }), async (messages, size) => {
    const all = Buffer.concat(messages.map(frameMessage))
    const chunks = Array.from({ length: Math.ceil(all.length / size) }, (_, i) =>
      all.subarray(i * size, (i + 1) * size),
    )
    expect(await readAll(chunks, 1000)).toEqual(messages)
  })
  await fc.assert(property, { seed: 1 })
})

test('a message past the limit is refused from its header', async () => {
  await expect(readAll([frameMessage('x'.repeat(200)).subarray(0, 4)], 100)).rejects.toThrow('more at once')
})
