import { routes } from '@bale/protocol'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { openRoom, server } from './helpers.ts'
import { model } from './models.ts'

test('a room’s preview runs apart from the room, for its teacher only', async () => {
  const { url } = await server()
  const { code, secret } = await openRoom(url, model('to setup ask patches [ set pcolor white ] end to go end'))
  const headers = { authorization: `Bearer ${secret}` }
  const preview = (commands, given = headers) =>
    fetch(url + routes.preview(code), {
      method: 'POST',
      headers: { ...given, 'content-type': 'application/json' },
      body: JSON.stringify({ commands }),
    })
  const firstPixel = async (response) => [
    ...PNG.sync.read(Buffer.from(await response.arrayBuffer())).data.subarray(0, 3),
  ]

  expect(await firstPixel(await preview(''))).toEqual([255, 255, 255])

  await fetch(url + routes.file(code, 'color.txt'), {
    method: 'PUT',
    headers: { ...headers, 'content-type': 'application/octet-stream' },
    body: '[0 0 255]',
  })
  const reading = 'file-open "color.txt" let c file-read ask patches [ set pcolor c ] export-world "left.csv"'
  expect(await firstPixel(await preview(reading))).toEqual([0, 0, 255])
  const files = await (await fetch(url + routes.files(code), { headers })).json()
  expect(files.map(({ path }) => path)).toEqual(['color.txt'])

  expect((await (await preview('error "No hay"')).json()).message).toBe('The preview commands failed: No hay')
  expect((await preview('', { authorization: 'Bearer wrong' })).status).toBe(403)
})
