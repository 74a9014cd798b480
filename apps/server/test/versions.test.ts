import { api } from '@bale/protocol/api'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { button, model, plot, slider, toggle } from './models.ts'
import { sharedSite } from './support/site.ts'

const site = sharedSite({ maxUploadMb: 1, sandbox: { folderMb: 2 } })
let ada
beforeAll(async () => (ada = await site.signUp()))

const nlogo = (...parts) => new File([model(...parts)], 'Test.nlogo')
const zip = (files) =>
  new File([zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])))], 'All.zip')
const save = (id, form) => ada.call(api.createVersion, { params: { id }, form })
const pathsOf = async (id, n) => (await ada.call(api.version, { params: { id, n } })).files.map(({ path }) => path)
const bytesOf = async (file) => Buffer.from(await file.arrayBuffer())

test('a version downloads byte for byte, whatever its encoding and name', async () => {
  const bytes = Buffer.from(model('; caf\xe9').replaceAll('\n', '\r\n'), 'latin1')
  const id = await ada.upload(new File([bytes], 'Loup; à 狼.nlogo'))
  const { body, headers } = await ada.try(api.uploadedFile, { params: { id, n: 1 } })
  expect(body).toEqual(bytes)
  expect(headers.get('content-disposition')).toContain(`UTF-8''${encodeURIComponent('Loup; à 狼.nlogo')}`)
  expect((await ada.call(api.model, { params: { id } })).title).toBe('Loup; à 狼')
  expect(await ada.call(api.version, { params: { id, n: 1 } })).toMatchObject({
    code: '; café',
    notes: [expect.stringContaining('is not UTF-8')],
  })
  const again = await ada.try(api.uploadedFile, {
    params: { id, n: 1 },
    headers: { 'if-none-match': headers.get('etag') },
  })
  expect(again.status).toBe(304)
  for (const n of [0, 2, 'one', 1e12]) expect((await ada.try(api.uploadedFile, { params: { id, n } })).status).toBe(404)
})

test('files are carried over, added, removed, replaced by a zip, and restored', async () => {
  const id = await ada.upload(nlogo('; 1'), { files: [new File(['a'], 'a.nls'), new File(['b'], 'data/b.csv')] })
  await save(id, { base: 1, file: nlogo('; 2'), files: [new File(['c'], 'c.txt')], remove: ['a.nls'], message: 'Two' })
  const packed = zip({ 'top/Test.nlogo': model('; 3'), 'top/d.txt': 'd' })
  await save(id, { base: 2, file: packed })
  await save(id, { base: 3, files: [new File(['e'], 'e.txt')] })
  await ada.call(api.restoreVersion, { params: { id, n: 1 }, body: { base: 4 } })

  expect(await Promise.all([1, 2, 3, 4, 5].map((n) => pathsOf(id, n)))).toEqual([
    ['a.nls', 'data/b.csv'],
    ['c.txt', 'data/b.csv'],
    ['d.txt'],
    ['d.txt', 'e.txt'],
    ['a.nls', 'data/b.csv'],
  ])
  expect(await ada.call(api.uploadedFile, { params: { id, n: 3 } })).toEqual(await bytesOf(packed))
  expect(String(await ada.call(api.uploadedFile, { params: { id, n: 4 } }))).toBe(model('; 3'))
  expect(String(await ada.call(api.versionFile, { params: { id, n: 2, path: 'data/B.csv' } }))).toBe('b')
  expect(unzipSync(await ada.call(api.versionZip, { params: { id, n: 5 } }))).toEqual({
    'Test.nlogo': strToU8(model('; 1')),
    'a.nls': strToU8('a'),
    'data/b.csv': strToU8('b'),
  })
  expect(await ada.call(api.versions, { params: { id }, query: { perPage: 3, page: 2 } })).toMatchObject({
    total: 5,
    versions: [{ number: 2, message: 'Two', author: { name: 'Ada' } }, { number: 1 }],
  })
})

test('of those who save from one version at once, one succeeds and the rest are told', async () => {
  const id = await ada.upload(nlogo(''))
  const attempt = (n) => ada.try(api.createVersion, { params: { id }, form: { base: 1, file: nlogo(`; ${n}`) } })
  const statuses = (await Promise.all([0, 1, 2, 3, 4, 5].map(attempt))).map(({ status }) => status)
  expect(statuses.toSorted((a, b) => a - b)).toEqual([201, 409, 409, 409, 409, 409])
  expect((await ada.call(api.version, { params: { id, n: 2 } })).code).toBe(`; ${statuses.indexOf(201)}`)
  await expect(ada.call(api.restoreVersion, { params: { id, n: 1 }, body: { base: 1 } })).rejects.toThrow('409')
  await expect(save(id, { base: 7, file: nlogo('') })).rejects.toThrow('409')
})

test('a diff shows code, info, widgets, files and other parts', async () => {
  const before = nlogo('a\nb\nc', [slider('speed', 0, 10, 1), button('go', 'go'), plot('Count', 'plot 1')])
  const files = [new File(['1\n2\n'], 'data.csv'), new File(['\0\x01'], 'old.bin'), new File(['same'], 'same.txt')]
  const id = await ada.upload(before, { files })
  const after = model('a\nB\nc', [plot('Count', 'plot 2'), toggle('on?'), slider('speed', 0, 20, 1)])
  const file = new File([after.replace('*small*', 'big').replace('6.4.0', '6.3.0')], 'Test.nlogo')
  await save(id, { base: 1, file, files: [new File(['1\n3\n'], 'data.csv')], remove: ['old.bin'] })

  const diff = await ada.call(api.diff, { params: { id, n: 2 }, query: { from: 1 } })
  expect(diff.code).toEqual([{ oldStart: 1, newStart: 1, lines: [' a', '-b', '+B', ' c'] }])
  expect(diff.info[0].lines.slice(-2)).toEqual(['-A *small* test.', '+A big test.'])
  expect(diff.widgets).toMatchObject([
    { change: 'removed', type: 'button', name: 'go' },
    { change: 'changed', name: 'Count', properties: [{ name: 'pen 1 updateCode', before: 'plot 1', after: 'plot 2' }] },
    { change: 'added', type: 'switch', name: 'on?' },
    { change: 'changed', name: 'speed', properties: [{ name: 'max', before: '10', after: '20' }] },
  ])
  expect(diff.files).toMatchObject([
    { change: 'changed', path: 'data.csv', hunks: [{ lines: [' 1', '-2', '+3'] }] },
    { change: 'removed', path: 'old.bin', oldSize: 2, newSize: null, hunks: null },
  ])
  expect(diff.other).toEqual(['NetLogo version'])
})

test('code that differs too much to search is shown as replaced whole', async () => {
  const lines = (word) => Array.from({ length: 1000 }, (_, index) => `; ${word} ${index}`).join('\n')
  const id = await ada.upload(nlogo(lines('old')))
  await save(id, { base: 1, file: nlogo(lines('new')) })
  const [hunk] = (await ada.call(api.diff, { params: { id, n: 2 }, query: { from: 1 } })).code
  expect(hunk.lines).toEqual([
    ...lines('old').replace(/^/gm, '-').split('\n'),
    ...lines('new').replace(/^/gm, '+').split('\n'),
  ])
})

test('an Info tab of NULs and open brackets is stored, and summed up briefly', async () => {
  const info = `${'words '.repeat(200)}\0 ${'['.repeat(500_000)}`
  const id = await ada.upload(model('').replace('A *small* test.', info))
  expect((await ada.call(api.model, { params: { id } })).summary).toBe(`${'words '.repeat(35)}words…`)
  expect((await ada.call(api.version, { params: { id, n: 1 } })).info).toContain(info)
})

test('a fork records its parent’s exact version, and has its files', async () => {
  const bo = await site.signUp('Bo')
  const id = await ada.upload(nlogo('; 1'), { title: 'Root', license: 'MIT', files: [new File(['a'], 'a.nls')] })
  await save(id, { base: 1, file: nlogo('; 2') })
  const fork = await bo.call(api.fork, { params: { id }, body: { title: 'Child', version: 1 } })
  const grandchild = await ada.call(api.fork, { params: fork, body: { title: 'Grandchild' } })
  await bo.call(api.fork, { params: { id }, body: { title: 'Sibling' } })

  expect(await bo.call(api.model, { params: fork })).toMatchObject({
    parent: { modelId: id, version: 1, title: 'Root' },
    owner: { name: 'Bo' },
    license: 'MIT',
  })
  expect(await pathsOf(fork.id, 1)).toEqual(['a.nls'])
  const againstParent = (from) => bo.call(api.diff, { params: { ...fork, n: 1 }, query: { fromModel: id, from } })
  expect(await againstParent(1)).toMatchObject({ code: [], info: [], widgets: [], files: [], other: [] })
  expect((await againstParent(2)).code[0].lines).toEqual(['-; 2', '+; 1'])
  const family = await bo.call(api.family, { params: grandchild })
  expect(family.map(({ title, parent }) => [title, parent])).toEqual([
    ['Root', null],
    ['Child', { modelId: id, version: 1 }],
    ['Grandchild', { modelId: fork.id, version: 1 }],
    ['Sibling', { modelId: id, version: 2 }],
  ])
})

test('no upload is served as a page', async () => {
  const page = '<!doctype html><title>A page</title>'
  const id = await ada.upload(nlogo(''), { files: ['a.html', 'b.svg', 'c.png'].map((name) => new File([page], name)) })
  const form = { file: new File([page], 'notes.html', { type: 'text/html' }) }
  const attachment = await ada.call(api.addAttachment, { params: { id }, form })
  const downloads = [
    ...['a.html', 'b.svg', 'c.png'].map((path) => ada.try(api.versionFile, { params: { id, n: 1, path } })),
    ada.try(api.attachment, { params: { id, attachmentId: attachment.id } }),
  ]
  for (const { headers, body } of await Promise.all(downloads)) {
    expect(String(body)).toBe(page)
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    })
  }
})

describe('a bad upload is refused with its cause, and leaves nothing', () => {
  const half = 'x'.repeat(600_000)
  test.each([
    ['no file', { file: undefined }, '400 file: Choose a file.'],
    ['text in place of a file', { file: 'Test.nlogo' }, '400 file: Choose a file.'],
    ['two models', { file: [nlogo(''), nlogo('')] }, '400 file: Send this only once. Send the others as `files`.'],
    ['no model', { file: new File(['%PDF-1.4'], 'a.pdf') }, '422 a.pdf: This is not a NetLogo model: it is a PDF'],
    ['a zip without a model', { file: zip({ 'a.txt': '' }) }, '422 All.zip: The zip holds no .nlogo'],
    [
      'a zip that unpacks too large',
      { file: zip({ 'A.nlogo': model(''), b: half.repeat(4) }) },
      '413 A model and its files',
    ],
    [
      'files too large together',
      { files: [new File([half], 'a'), new File([half], 'b')] },
      '413 That is larger than the 1 MB',
    ],
    ['a path that leaves', { files: [new File([''], '../a.txt')] }, '400 The path "../a.txt" leads out'],
    [
      'names that clash',
      { files: [new File([''], 'a.txt'), new File([''], 'A.TXT')] },
      '400 Two files are named A.TXT',
    ],
    ['a preview that is no picture', { preview: new File(['<svg/>'], 'a.png') }, '400 A preview must be a PNG'],
    ['an unknown visibility', { visibility: 'friends' }, '400 visibility: Invalid option'],
    ['a long title', { title: 'x'.repeat(201) }, '400 title: A title can have at most 200'],
    ['a group of others', { groupId: 'none' }, '400 A model can be shared only with a group that you are in.'],
  ])('%s', async (_, form, message) => {
    const counts = () => site.sql('select (select count(*) from models) models, (select count(*) from blobs) blobs')
    const before = await counts()
    await expect(ada.upload(nlogo('; refused'), form)).rejects.toThrow(message)
    expect(await counts()).toEqual(before)
  })

  test('a form that is cut short, or is no form', async () => {
    const post = async (type, body) => {
      const headers = { ...ada.headers, 'content-type': type }
      return (await fetch(site.url + api.createModel.path, { method: 'POST', headers, body })).json()
    }
    const start = '--b\r\ncontent-disposition: form-data; name="file"; filename="A.nlogo"\r\n\r\n'
    expect((await post('multipart/form-data; boundary=b', start + model(''))).message).toContain(
      'The form cannot be read',
    )
    expect((await post('application/json', '{}')).message).toBe('Send this as multipart/form-data.')
  })
})
