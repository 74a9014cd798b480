import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { decodeText, encodeText, isZip, readModelFolder } from '../src/index.ts'

const zipOf = (...paths) => zipSync(Object.fromEntries(paths.map((path) => [path, encodeText(`in ${path}`)])))

/** Rewrites the unpacked size that the zip's directory claims for its only file. */
function claimingSize(zip, size) {
  const bytes = Buffer.from(zip)
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

test("gives the model, and the files by their path from the model's folder", () => {
  const zip = zipOf(
    'Ants/Ants.nlogo',
    'Ants/lib\\moves.nls',
    'Ants/old/Ants 1.nlogo',
    'Ants/.DS_Store',
    '__MACOSX/Ants/._Ants.nlogo',
    'todo.txt',
  )
  const { modelPath, modelBytes, files, notes } = readModelFolder(zip)
  expect(isZip(zip)).toBe(true)
  expect([modelPath, decodeText(modelBytes)]).toEqual(['Ants/Ants.nlogo', 'in Ants/Ants.nlogo'])
  expect([...files.keys()]).toEqual(['lib/moves.nls', 'old/Ants 1.nlogo'])
  expect(notes).toEqual(["Left out, being outside the model's folder: todo.txt."])
})

test("the zip's name chooses among several models", () => {
  const zip = zipOf('Ants.nlogo', 'Bees.nlogox')
  expect(readModelFolder(zip, 'downloads/bees.zip').modelPath).toBe('Bees.nlogox')
  expect(() => readModelFolder(zip, 'both.zip')).toThrow('several models: Ants.nlogo, Bees.nlogox')
})

test.each([
  ['UTF-8', [0xc3, 0xa9], 'donnée.csv'],
  ['a DOS code page', [0x82, 0x82], 'donnéée.csv'],
])('a name in %s that is not marked as such', (_, bytes, expected) => {
  const zip = Buffer.from(zipOf('a.nlogo', 'donnXXe.csv'))
    .toString('latin1')
    .replaceAll('XX', String.fromCharCode(...bytes))
  expect([...readModelFolder(Buffer.from(zip, 'latin1')).files.keys()]).toEqual([expected])
})

test('a file that is unpacked in many steps is whole', () => {
  const data = Uint8Array.from({ length: 300_000 }, (_, index) => (index * index) % 251)
  for (const level of [0, 6] as const) {
    const { files } = readModelFolder(zipSync({ data, 'a.nlogo': encodeText('a'), empty: new Uint8Array() }, { level }))
    expect([Buffer.compare(files.get('data'), data), files.get('empty').length]).toEqual([0, 0])
  }
})

test.each(['../up.nls', 'a/../../up.nls', '/etc/up.nls', 'C:\\up.nls', '..\\up.nls'])('refuses the path %s', (path) => {
  expect(() => readModelFolder(zipOf('a.nlogo', path))).toThrow('a path that leads out of its folder')
})

test('refuses zips that are past a limit, lie about their size, or are cut short', () => {
  const zeros = zipSync({ 'a.nlogo': new Uint8Array(1_000_000) })
  const stored = zipSync({ 'a.nlogo': new Uint8Array(10) }, { level: 0 })
  const many = Array.from({ length: 5001 }, (_, index) => `${index}.txt`)
  expect(() => readModelFolder(claimingSize(stored, 2 ** 30))).toThrow('unpacks to more than 256 MB')
  expect(() => readModelFolder(claimingSize(zeros, 100))).toThrow('damaged')
  expect(() => readModelFolder(zeros.subarray(0, 500))).toThrow('damaged')
  expect(() => readModelFolder(zipOf(...many))).toThrow('more than 5000 files')
  expect(() => readModelFolder(zipOf('notes.txt'))).toThrow('holds no .nlogo or .nlogox file')
})
