import { expect, test } from 'vitest'
import { VirtualFolder } from '../src/index.ts'

const bytes = (text) => new TextEncoder().encode(text)
const text = (folder, path) => new TextDecoder().decode(folder.read(path))

test('every way of writing a path stays inside the folder', () => {
  const folder = new VirtualFolder(1)
  folder.write('data/a.txt', bytes('1'))
  for (const path of ['./data/a.txt', '/data/a.txt', '../../data/a.txt', 'data\\a.txt', 'DATA/A.TXT'])
    folder.append(path, bytes('2'))
  expect([text(folder, 'data/a.txt'), folder.list()]).toEqual(['122222', [{ path: 'data/a.txt', size: 6 }]])
  expect([folder.exists('data'), folder.exists('dat')]).toEqual([true, false])
})

test('a write past the limit is refused and changes nothing, and deleting makes room', () => {
  const folder = new VirtualFolder(1)
  folder.write('a', new Uint8Array(2 ** 20 - 1))
  expect(() => folder.append('a', bytes('xy'))).toThrow('at most 1 MB')
  expect(() => folder.write('b', bytes('xy'))).toThrow('at most 1 MB')
  expect(folder.list()).toEqual([{ path: 'a', size: 2 ** 20 - 1 }])
  folder.delete('a')
  folder.write('b', new Uint8Array(2 ** 20))
  expect(() => folder.read('a')).toThrow('The file a is not in')
})

test('a lent file is copied in on first use, and stays deleted', () => {
  const folder = new VirtualFolder(1, (path) => (path === 'lent.txt' ? bytes('lent') : undefined))
  folder.append('lent.txt', bytes('!'))
  expect(text(folder, 'lent.txt')).toBe('lent!')
  folder.delete('lent.txt')
  expect(folder.exists('lent.txt')).toBe(false)
})
