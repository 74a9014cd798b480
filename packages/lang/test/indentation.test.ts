import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { indentLines } from '../src/editing/index.ts'

const CASES_FILE = join(import.meta.dirname, '../../../../shared/netlogo/test/indent.txt')

function indented(lines, first = 0) {
  return indentLines(lines, first).map((column, index) => ' '.repeat(column) + lines[first + index].trimStart())
}

/** A leading + is a space to be added, and a leading - one to be removed. */
function netLogoCases() {
  const text = readFileSync(CASES_FILE, 'utf8').replace(/^#.*\n?/gm, '')
  return text
    .trim()
    .split(/\n{2,}/)
    .map((paragraph) => {
      const [name, ...lines] = paragraph.split('\n')
      const marked = (space) =>
        lines.map((line) =>
          line.replace(/^[+-]+/, (marks) => marks.replace(/./g, (mark) => (mark === space ? ' ' : ''))),
        )
      return { name, before: marked('-'), after: marked('+') }
    })
}

describe.skipIf(!existsSync(CASES_FILE))('NetLogo’s own cases', () => {
  test.each(existsSync(CASES_FILE) ? netLogoCases() : [])('$name', ({ before, after }) => {
    expect(indented(before)).toEqual(after)
    expect(indented(after)).toEqual(after)
  })
})

test('lines above the first are followed as they stand', () => {
  expect(indented(['to go', '      ask turtles [', 'fd 1', ']'], 2)).toEqual(['        fd 1', '      ]'])
})

test('brackets in strings and comments open nothing', () => {
  const lines = ['to go', '  print "[" ; (', '  print 2', 'end']
  expect(indented(lines)).toEqual(lines)
})

test('a block that opens where another closes belongs to the same command', () => {
  const lines = ['ifelse true [', '  fd 1 ] [', '  bk 1', ']']
  expect(indented(lines)).toEqual(lines)
})

test('a surplus closing bracket does no harm', () => {
  expect(indented(['  ] ]', '  to go', 'fd 1'])).toEqual(['] ]', 'to go', '  fd 1'])
})
