import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { expect, onTestFinished, test } from 'vitest'
import { importLibrary } from '../src/index.ts'
import { model } from './models.ts'
import { downloadLibrary, filesOnDisk, LIBRARY } from './support/library.ts'
import { sharedSite } from './support/site.ts'

const site = sharedSite()
const run = (folder, options) => importLibrary(site.backend, folder, { maxMegabytes: 1, ...options })
const picture = readFileSync(productPath('models/Ring Road.png'))

function folderOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'bale-library-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  return root
}

test('the samples are there from the start', async () => {
  const samples = readdirSync(productPath('models'), { recursive: true }).filter((name) => /\.nlogox?$/.test(name))
  const query = { folder: 'Bale Samples' }
  expect((await site.visitor().call(api.models, { query })).total).toBe(samples.length)
  const [card] = (await site.visitor().call(api.models, { query: { ...query, q: 'ring road' } })).models
  expect(await site.visitor().call(api.model, { params: card })).toMatchObject({ owner: null, license: 'MIT' })
  expect(await site.visitor().call(api.preview, { params: card })).toEqual(picture)
})

test('a library comes with its folders, files, previews and credits, and again only as far as it changed', async () => {
  const credits = '## COPYRIGHT\n\nSee https://creativecommons.org/licenses/by-nc-sa/3.0/'
  const root = folderOf({
    'Mine/Maps.nlogo': model('; "data/roads.shp" (word "level" n ".csv")').replace('test.', `test.\n\n${credits}`),
    'Mine/Maps.png': picture,
    'Mine/Plain.nlogo': model('; "link.txt"'),
    'Mine/data/roads.shp': 'shapes',
    'Mine/data/roads.dbf': 'table',
    'Mine/level1.csv': '1',
    'Mine/unnamed.txt': 'for any',
    'Mine/letter.docx': 'not the library’s',
    'Mine/Deep/Torn.nlogo': 'not a model',
    'Mine/Deep/Huge.nlogo': 'x'.repeat(2_000_000),
  })
  symlinkSync(join(root, 'Mine/letter.docx'), join(root, 'Mine/link.txt'))
  const steps = []
  const [first, second] = await Promise.all([1, 2].map(() => run(root, { onProgress: (...step) => steps.push(step) })))
  expect(first.added + second.added).toBe(3)
  expect(first.skipped).toEqual([{ path: 'Mine/Deep/Huge.nlogo', reason: 'Mine/Deep/Huge.nlogo is larger than 1 MB.' }])
  expect(steps.at(-1)).toEqual([4, 4])

  const visitor = site.visitor()
  expect(await visitor.call(api.folders)).toEqual(
    expect.arrayContaining([
      { path: 'Mine', models: 2 },
      { path: 'Mine/Deep', models: 1 },
    ]),
  )
  const [maps, plain] = (await visitor.call(api.models, { query: { folder: 'Mine', sort: 'title' } })).models
  const pathsOf = async ({ id }, n) =>
    (await visitor.call(api.version, { params: { id, n } })).files.map(({ path }) => path)
  expect(await pathsOf(maps, 1)).toEqual(['data/roads.dbf', 'data/roads.shp', 'level1.csv', 'unnamed.txt'])
  expect(await pathsOf(plain, 1)).toEqual(['unnamed.txt'])
  expect(await visitor.call(api.model, { params: maps })).toMatchObject({ credits, license: 'CC BY-NC-SA 3.0' })
  expect(await visitor.call(api.preview, { params: maps })).toEqual(picture)

  writeFileSync(join(root, 'Mine/level1.csv'), '2')
  expect(await run(root)).toMatchObject({ added: 0, updated: 1, unchanged: 2 })
  const level = async (n) =>
    String(await visitor.call(api.versionFile, { params: { id: maps.id, n, path: 'level1.csv' } }))
  expect([await level(1), await level(2)]).toEqual(['1', '2'])
})

test.skipIf(!existsSync(LIBRARY))('one folder of NetLogo’s library downloads unchanged', async () => {
  const root = join(LIBRARY, 'Code Examples/Extensions Examples')
  expect((await run(root, { maxMegabytes: 64 })).skipped).toEqual([])
  const downloaded = await downloadLibrary(site.visitor())
  const onDisk = filesOnDisk(root)
  expect(Object.keys(onDisk)).toContain('gis/data/cities.dbf')
  expect(downloaded).toMatchObject(onDisk)
})
