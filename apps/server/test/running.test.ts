import { api } from '@bale/protocol/api'
import { PNG } from 'pngjs'
import { beforeAll, expect, test } from 'vitest'
import { eventually, student, teacher } from './helpers.ts'
import { activity, model } from './models.ts'
import { sharedSite } from './support/site.ts'

const site = sharedSite({ previewWorkers: 2 })
let ada
beforeAll(async () => (ada = await site.signUp()))

const RED = [215, 50, 41]
const BLUE = [52, 93, 169]
const withPreviewCommands = (text, commands) => text.replace(/NetLogo 6\.4\.0\n@#\$#@#\$#@\n/, `$&${commands}`)
const painting = (color) =>
  model(`to setup reset-ticks end to go tick if ticks = 75 [ ask patches [ set pcolor ${color} ] ] end`)

function inspected(id) {
  return eventually(async () => {
    const found = await ada.call(api.model, { params: { id } })
    expect(found).toMatchObject({ previewPending: false, status: expect.not.stringMatching('unchecked') })
    return found
  })
}

async function previewColor(id) {
  const response = await fetch(site.url + (await inspected(id)).previewUrl)
  expect(response.headers.get('content-type')).toBe('image/png')
  return [...PNG.sync.read(Buffer.from(await response.arrayBuffer())).data.subarray(0, 3)]
}

test('a preview is made by 75 ticks or the preview commands, until one is uploaded', async () => {
  const id = await ada.upload(painting('red'))
  const save = (base, text) =>
    ada.call(api.createVersion, { params: { id }, form: { base, file: new File([text], 'A.nlogo') } })
  expect(await previewColor(id)).toEqual(RED)
  const red = await ada.call(api.preview, { params: { id } })

  await save(1, withPreviewCommands(painting('green'), 'ask patches [ set pcolor blue ] ; by hand'))
  expect(await previewColor(id)).toEqual(BLUE)

  await ada.call(api.setPreview, { params: { id }, form: { file: new File([red], 'mine.png') } })
  await save(2, painting('blue'))
  expect(await previewColor(id)).toEqual(RED)
  await ada.call(api.generatePreview, { params: { id } })
  expect(await previewColor(id)).toEqual(BLUE)
})

test.each([
  ['to setup error "No data" end to go end', 'The preview commands failed: No data'],
  ['to setup user-message "Ready?" end to go end', 'The model asks a question'],
])('%s gives no preview, and says why', async (code, problem) => {
  const found = await inspected(await ada.upload(model(code)))
  expect(found).toMatchObject({ status: 'ok', previewUrl: null, previewProblem: expect.stringContaining(problem) })
})

test('a model that does not compile is kept, and marked', async () => {
  const id = await ada.upload(model('to go\n  fly\nend'))
  expect((await inspected(id)).status).toBe('broken')
  expect((await ada.call(api.version, { params: { id, n: 1 } })).problem.diagnostic).toMatchObject({
    line: 2,
    column: 3,
  })
  await expect(ada.call(api.runVersion, { params: { id, n: 1 } })).rejects.toThrow('422 Nothing named FLY')
})

test('a visitor runs an old version with its files, and the room knows which', async () => {
  const code = '__includes [ "lib/more.nls" ] to-report first-line file-open "data.txt" report file-read-line end'
  const files = [new File(['to-report more report 7 end'], 'lib/more.nls'), new File(['one'], 'data.txt')]
  const id = await ada.upload(model(code), { title: 'With files', files })
  await ada.call(api.createVersion, { params: { id }, form: { base: 1, files: [new File(['two'], 'data.txt')] } })

  const visitor = site.visitor()
  const room = await visitor.call(api.runVersion, { params: { id, n: 1 } })
  const console = await teacher({ url: site.url, ...room })
  expect(console.snapshot.title).toBe('With files')
  expect(await console.report('list more first-line')).toBe('[7 one]')

  const asHost = { params: room, headers: { authorization: `Bearer ${room.secret}` } }
  expect(await visitor.call(api.roomOrigin, asHost)).toEqual({ origin: { modelId: id, version: 1 } })
  await visitor.call(api.setRoomOrigin, { ...asHost, body: { modelId: id, version: 2 } })
  expect((await visitor.call(api.roomOrigin, asHost)).origin.version).toBe(2)
})

test('a student in a private model’s room gets its client interface, and not its code, info or id', async () => {
  const id = await ada.upload(activity, { visibility: 'private' })
  const room = await ada.call(api.runVersion, { params: { id, n: 1 } })
  const { snapshot } = await student({ url: site.url, ...room }, 'Cy')
  const told = JSON.stringify([snapshot, await (await fetch(`${site.url}/api/rooms/${room.code}`)).json()])
  expect(told).toContain('Presses')
  expect(told).not.toMatch(new RegExp(`${id}|hubnet-fetch-message|WHAT IS IT`))
})
