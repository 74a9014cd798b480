import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { routes } from '@bale/protocol'
import { describe, expect, onTestFinished, test } from 'vitest'
import { eventually, lesson, openRoom, server, teacher, upload } from './helpers.ts'
import { button, model } from './models.ts'

function post(url, body) {
  const headers = { 'content-type': 'application/json' }
  return fetch(url + routes.rooms, { method: 'POST', headers, body: JSON.stringify(body) })
}

describe('opening a room', () => {
  test('a compile error has its line and column', async () => {
    const response = await upload((await server()).url, model('to go\n  fd 1\n  jmup 2\nend'))
    expect(response.status).toBe(422)
    expect(await response.json()).toMatchObject({
      error: 'compile-error',
      diagnostic: {
        message: 'Nothing named JMUP has been defined.',
        source: 'Code',
        line: 3,
        column: 3,
        length: 4,
        excerpt: '  jmup 2',
      },
    })
  })

  test('a button that does not compile is named, and the room opens', async () => {
    const { console } = await lesson(model('', [button('broken', 'tick jmup')]))
    expect(console.snapshot.conversionNotes).toEqual([
      'The button "broken" is out of order. At line 1, column 6 of its code: Nothing named JMUP has been defined.',
    ])
  })

  test.each(['a shopping list', ''])('a file that is no model is refused: %j', async (text) => {
    const response = await upload((await server()).url, text)
    expect(await response.json()).toMatchObject({ error: 'not-a-model', message: expect.stringMatching(/\w+ \w+/) })
  })

  test('a file that is too large is refused', async () => {
    const response = await upload((await server({ maxUploadMb: 1 })).url, ' '.repeat(2 ** 20 + 1))
    expect(await response.json()).toMatchObject({ error: 'too-large', message: expect.stringContaining('1 MB') })
  })

  test('a full server says so, until a room is closed', async () => {
    const { room, console } = await lesson(model(''), { maxRooms: 1 })
    expect(await (await upload(room.url, model(''))).json()).toMatchObject({ error: 'server-full' })
    const headers = { authorization: `Bearer ${room.secret}` }
    await fetch(room.url + routes.room(room.code), { method: 'DELETE', headers })
    await eventually(() => expect(console.farewell.reason).toBe('room-closed'))
    expect((await upload(room.url, model(''))).ok).toBe(true)
  })

  test('every sample opens, and its startup runs', async () => {
    const { url } = await server()
    const { samples } = await (await fetch(url + routes.models)).json()
    expect(samples.some((sample) => sample.activity)).toBe(true)
    for (const sample of samples) {
      const console = await teacher({ url, ...(await (await post(url, sample)).json()) })
      await console.run('')
      expect([console.snapshot.title, console.errors]).toEqual([sample.title, []])
    }
  })

  test('a library lists its models, lends them their files, and opens nothing outside', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'bale-library-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const library = join(folder, 'library')
    mkdirSync(join(library, 'Biology'), { recursive: true })
    writeFileSync(join(library, 'Biology', 'Ants.nlogo'), model('__includes [ "more.nls" ]'))
    writeFileSync(join(library, 'Biology', 'More.nls'), 'to-report answer report 42 end')
    writeFileSync(join(library, 'above.txt'), '1')
    writeFileSync(join(folder, 'Outside.nlogo'), model(''))
    const { url } = await server({ library })

    const listed = {
      source: 'library',
      path: 'Biology/Ants.nlogo',
      title: 'Ants',
      summary: 'A small test.',
      activity: false,
    }
    expect((await (await fetch(url + routes.models)).json()).library).toEqual([listed])
    const console = await teacher({ url, ...(await (await post(url, listed)).json()) })
    expect(await console.report('list answer file-exists? "../above.txt"')).toBe('[42 false]')
    expect((await post(url, { source: 'library', path: '../Outside.nlogo' })).status).toBe(404)
    expect((await post(url, { source: 'elsewhere' })).status).toBe(400)
  })
})

describe('codes and secrets', () => {
  test('a code is found however it is typed, and tells nothing secret', async () => {
    const { url, code } = await openRoom((await server()).url, model(''))
    const typed = `${code.slice(0, 3)}-${code.slice(3)}`.toLowerCase()
    expect(await (await fetch(url + routes.room(typed))).json()).toEqual({ code, title: 'Test', activity: false })
  })

  test('the console and the files need the secret', async () => {
    const room = await openRoom((await server()).url, model(''))
    await expect(teacher({ ...room, secret: 'wrong' })).rejects.toMatchObject({ data: { reason: 'forbidden' } })
    expect((await fetch(room.url + routes.files(room.code))).status).toBe(403)
    expect((await fetch(room.url + routes.room(room.code), { method: 'DELETE' })).status).toBe(403)
  })

  test('wrong codes run out, and the teacher still gets in', async () => {
    const room = await openRoom((await server()).url, model(''))
    const statuses = new Set()
    for (let i = 0; i < 2000 && !statuses.has(429); i++)
      statuses.add((await fetch(room.url + routes.room(`A${i}`))).status)
    expect([...statuses]).toEqual([404, 429])
    expect((await teacher(room)).snapshot.code).toBe(room.code)
  })

  test('the headers are strict, and do not ask for HTTPS', async () => {
    const { headers } = await fetch((await server()).url)
    expect(headers.get('content-security-policy')).toContain("default-src 'self'")
    expect(headers.get('content-security-policy')).not.toMatch(/unsafe|upgrade-insecure/)
    expect(headers.has('strict-transport-security')).toBe(false)
  })
})

test('the teacher adds files for the model, and downloads what it writes', async () => {
  const { room, console } = await lesson(model(''))
  const headers = { authorization: `Bearer ${room.secret}` }
  const file = (path) => room.url + routes.file(room.code, path)
  const put = { method: 'PUT', headers: { ...headers, 'content-type': 'application/octet-stream' }, body: '20 22' }
  await fetch(file('data/in #1.txt'), put)
  await console.run(
    'file-open "data/in #1.txt" let n file-read + file-read file-close file-open "out.txt" file-print n file-close',
  )

  expect(await (await fetch(file('out.txt'), { headers })).text()).toBe('42\n')
  await fetch(file('data/in #1.txt'), { method: 'DELETE', headers })
  await eventually(() => expect(console.state.files).toEqual([{ path: 'out.txt', size: 3 }]))
  expect((await fetch(file('missing'), { headers })).status).toBe(404)
})
