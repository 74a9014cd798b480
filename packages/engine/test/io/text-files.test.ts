import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RuntimeError } from '../../src/index.ts'
import { openDesk } from './desk.ts'

const READ_ALL = 'file-open "in.txt" set note [] while [ not file-at-end? ] [ set note lput file-read note ]'

function readAll(content: string | Uint8Array) {
  const desk = openDesk({ 'in.txt': content })
  desk.run(READ_ALL)
  return desk.report('note')
}

test('writing appends, and reaches the file even if it is never closed', () => {
  const desk = openDesk({ 'out.txt': 'old\n' })
  desk.run('file-open "out.txt" file-print "a" file-type 1 file-write "b" crt 1 [ file-show [ "c" ] ]')
  expect(desk.textOf('out.txt')).toBe('old\na\n1 "b"(turtle 0): ["c"]\n')
})

test('what was written before an error is kept', () => {
  const desk = openDesk()
  expect(() => desk.run('file-open "out.txt" file-print 1 error "oops"')).toThrow('oops')
  expect(desk.textOf('out.txt')).toBe('1\n')
})

test('each open file keeps its place, under any spelling of its path', () => {
  const desk = openDesk({ a: '1 2', b: '3' })
  desk.run('file-open "a" __ignore file-read file-open "b" __ignore file-read file-open "./a"')
  expect(desk.report('file-read')).toBe('2')
})

test('lines end in LF, CRLF or CR, and characters may run out', () => {
  const desk = openDesk({ 'in.txt': 'a\r\n\nb\rcd' })
  desk.run('file-open "in.txt"')
  expect(desk.report('(list file-read-line file-read-line file-read-line file-read-characters 9)')).toBe(
    '["a" "" "b" "cd"]',
  )
  expect(() => desk.report('file-read-line')).toThrow('The end of file has been reached')
})

test('the current directory applies to later relative paths only', () => {
  const desk = openDesk({ 'data/in.txt': '7' })
  desk.run('file-open "log" file-type 1 set-current-directory "data" file-type 2 file-close file-open "in.txt"')
  expect(desk.report('list file-read file-exists? "/model/log"')).toBe('[7 true]')
  expect(desk.textOf('log')).toBe('12')
})

test.each([
  ['file-open "no.txt" __ignore file-read', 'The file /model/no.txt cannot be found'],
  ['file-delete "no.txt"', 'You cannot delete a non-existent file.'],
  ['file-open "in.txt" __ignore file-at-end? file-print 1', 'You can only use READING primitives with this file'],
  ['file-open "locked" file-print 1', '/model/locked (Permission denied)'],
  ['export-world ""', "Can't export to empty pathname."],
])('carefully catches the failure of %s', (commands, message) => {
  const desk = openDesk({ 'in.txt': '1' })
  desk.run(`carefully [ ${commands} ] [ set note error-message ]`)
  expect(desk.report('note')).toBe(`"${message}"`)
})

test('the file questions report a path, or false when cancelled', () => {
  expect(openDesk().report('list user-file user-directory')).toBe('["chosen.txt" false]')
})

const SAVED = '1.5\t"café"\r\n[TRUE -2E-3]\r\n\r\n'
test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${SAVED}`)],
  ['UTF-16', Buffer.from(`\uFEFF${SAVED}`, 'utf16le')],
  ['Windows-1252', Buffer.from(SAVED, 'latin1')],
])('file-read takes %s', (_name, bytes) => {
  expect(readAll(bytes)).toBe('[1.5 "café" [true -0.002]]')
})

test.each([
  ['1\n2,5', 'Expected a literal value. (line number 2, character 2)'],
  ['1;2;3', 'A semicolon starts a comment.'],
  ['"""a"""', 'A string has three quotes'],
])('file-read refuses %j', (content, message) => {
  expect(() => readAll(content)).toThrow(message)
})

test('file-read gives a value or a runtime error, whatever the file holds', () => {
  const pieces = fc.constantFrom(
    ...'[ ] ( ) { } {{ }} " \\ ; , - . 1 1e999 e turtle link links patch breed wolves'.split(' '),
    ' ',
    '\n',
  )
  const desk = openDesk()
  const readsOrRefuses = (content: string | Uint8Array) => {
    desk.put('in.txt', content)
    try {
      desk.run(`file-close-all ${READ_ALL}`)
    } catch (error) {
      expect(error).toBeInstanceOf(RuntimeError)
    }
  }
  const contents = fc.oneof(
    fc.uint8Array(),
    fc.array(pieces).map((parts) => parts.join(' ')),
  )
  fc.assert(fc.property(contents, readsOrRefuses), { seed: 1, numRuns: 500 })
})
