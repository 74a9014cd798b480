import { quoteString } from '@bale/lang'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { RuntimeError } from '../../src/index.ts'
import { openDesk } from './desk.ts'

const STEPS = [
  'crt 3 [ setxy random-xcor random-ycor set size random-float 1e-5 ]',
  'create-wolves 2 [ set hunger random-normal 0 1e20 set shape "wolf" set color [ 1 2 3.5 40 ] ]',
  'ask up-to-n-of 1 turtles [ die ]',
  'ask turtles [ set friend one-of (list one-of turtles one-of links up-to-n-of 2 turtles up-to-n-of 2 links wolves) ]',
  'ask turtles [ create-debts-to up-to-n-of 1 other turtles [ set amount random 9 set label amount ] ]',
  'ask turtles [ create-roads-with up-to-n-of 2 other turtles [ set tie-mode "free" set hidden? true ] ]',
  'ask patches [ set owner one-of turtles set pcolor random-float 140 set plabel one-of [ "" 0 "x" ] ]',
  'set subject-of (list n-of 3 patches patches turtles links nobody [ [] true ])',
  'if any? turtles [ follow one-of turtles ]',
  'resize-world 0 (1 + random 4) (- 1 - random 3) 1 ask turtles [ die ] clear-globals',
  'reset-ticks tick-advance 0.25 set rate random-float 20',
  'set-plot-pen-color random 140 repeat 3 [ plot random-float 50 ] plot-pen-up plotxy -4 7',
  'set-current-plot-pen "b" histogram n-values 9 [ random 10 ] auto-plot-off set-plot-y-range 0 1',
  'create-temporary-plot-pen "x min" set-plot-pen-mode 2 plot 1',
  'repeat 2500 [ output-print "a,\\"b\\" c" ]',
]

const anyStep = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...STEPS) },
  fc
    .string({
      unit: fc.oneof(
        fc.constantFrom('"', ',', ';', '\\', '\n', '\t', ' ', '1'),
        fc.string({ unit: 'grapheme', maxLength: 1 }),
      ),
    })
    .map((text) => `set note ${quoteString(text)}`),
)

test('exporting and importing gives the same world', () => {
  const roundTrip = (seed: number, steps: string[]) => {
    const original = openDesk()
    original.run(`random-seed ${seed} ${steps.join('\n')} export-world "w.csv"`)
    const copy = openDesk({ 'w.csv': original.bytesOf('w.csv') })
    copy.run('crt 9 plot 99 output-print 1 import-world "w.csv"')
    expect(copy.printed).toEqual([])
    expect(copy.world()).toBe(original.world())
  }
  fc.assert(fc.property(fc.integer(), fc.array(anyStep, { maxLength: 14, size: 'max' }), roundTrip), {
    seed: 1,
    numRuns: 120,
  })
})

test('a global may have the name of a fixed column', () => {
  const desk = openDesk({}, 'globals [ perspective nextIndex ]')
  desk.run('set perspective "mine" set nextIndex 40 export-world "w.csv" clear-all import-world "w.csv" crt 1')
  expect(desk.report('(list perspective nextIndex [ who ] of turtles)')).toBe('["mine" 40 [0]]')
})

const sample = openDesk()
sample.run(`${[0, 1, 3, 4, 10, 11].map((index) => STEPS[index]).join(' ')} set note "café, 1,5" export-world "w.csv"`)
const saved = sample.textOf('w.csv')!

/** Quotes only where they are needed, booleans in capitals, rows padded to one width, and CRLF. */
function asSpreadsheet(separator: string, decimalMark = '.') {
  const respell = (cell: string) => {
    const bare = cell.slice(1, -1)
    if (/^-?\d+\.\d+(E-?\d+)?$/.test(bare)) return bare.replace('.', decimalMark)
    if (bare === 'true' || bare === 'false') return bare.toUpperCase()
    return bare.includes('"') || bare.includes(separator) ? cell : bare
  }
  const lines = saved.split('\n').map((line) => {
    const cells = [...line.matchAll(/(?:^|,)("(?:[^"]|"")*"|)/g)].map(([, cell]) => respell(cell))
    return Array.from({ length: 20 }, (_, index) => cells[index] ?? '').join(separator)
  })
  return lines.join('\r\n')
}

function imported(content: string | Uint8Array) {
  const desk = openDesk({ 'w.csv': content })
  desk.run('import-world "w.csv"')
  return desk
}

test.each([
  ['Windows line ends and a mark', `\uFEFF${saved.replaceAll('\n', '\r\n')}`],
  ['a spreadsheet in Windows-1252', Buffer.from(asSpreadsheet(','), 'latin1')],
  ['semicolons and decimal commas', `sep=;\r\n${asSpreadsheet(';', ',')}`],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${asSpreadsheet('\t')}`, 'utf16le')],
])('a file with %s gives the same world', (_name, content) => {
  const desk = imported(content)
  expect(desk.printed).toEqual([])
  expect(desk.world()).toBe(sample.world())
})

describe('a file is refused, and the world kept, for', () => {
  test.each([
    ['being no export', 'name,age\nAda,36', 'It has no GLOBALS section'],
    ['being cut short', saved.slice(0, saved.indexOf('\n"PATCHES"')), 'It has no PATCHES section'],
    ['sections out of order', saved.replace('"LINKS"', '"TURTLES"'), 'TURTLES section is out of order'],
    ['a missing column', saved.replace('"who"', '"id"'), 'Line 13: TURTLES has no column "who".'],
    ['a repeated turtle', saved.replace('\n"1","', '\n"0","'), 'Line 15: turtle 0 has a row already.'],
    ['a patch off the world', saved.replace('\n"2","2","0"', '\n"3","2","0"'), 'patch 3 2 is outside'],
    ['a formatted number', saved.replace('"0.25"', '"25%"'), "Line 10: '25%' is not a plain number."],
    ['mixed decimal marks', asSpreadsheet(';', ',').replace('0,25', '1.250'), "the point in '1.250' is unclear"],
    ['an open quote', saved.replace('"TURTLES"', '"TURTLES'), 'Line 12: a cell has no closing quote.'],
    ['a vast world', saved.replace('"-2","2","-2","2"', '"-9999","9999","-9999","9999"'), 'the limit is'],
  ])('%s', (_name, content, message) => {
    const desk = openDesk({ 'w.csv': content })
    desk.run('crt 7')
    expect(() => desk.run('import-world "w.csv"')).toThrow(message)
    expect(desk.report('count turtles')).toBe('7')
  })
})

test('a turtle that is mentioned and never defined is an error', () => {
  expect(() => imported(saved.replace('"""café, 1,5"""', '"{turtle 77}"'))).toThrow('mentions turtle 77')
})

test('what the model lacks gives one warning each, and the rest is imported', () => {
  const desk = imported(saved.replace('"friend"', '"foe"').replaceAll('{breed wolves}', '{breed cats}'))
  expect(desk.printed).toContain(
    'Warning: w.csv, line 13: The model has no variable "foe" in TURTLES, so that column is ignored.\n',
  )
  expect(
    desk.printed.filter((line) => line.includes("line 17 and 1 more: The model has no breed '{breed cats}'")),
  ).toHaveLength(1)
  expect(desk.report('list count turtles count wolves')).toBe('[5 0]')
})

test('an anonymous procedure comes back as 0, with a warning', () => {
  const desk = openDesk()
  desk.run('set note [ x -> x ] export-world "w.csv" import-world "w.csv"')
  expect(desk.report('note')).toBe('0')
  expect(desk.printed).toEqual([expect.stringContaining('cannot be read, so it counts as 0')])
})

test('a damaged file gives a world that works, or a runtime error', () => {
  const pieces = saved.split(/(?<=[,\n])/)
  const junk = [
    '',
    '\n',
    ',',
    '"',
    '-1,',
    '1e9,',
    '1e999,',
    'nobody,',
    '{turtle 1},',
    '{link 0 0},',
    '{road 0 1},',
    '[1],',
    'PLOTS\n',
    'x min,',
    'DRAWING\n',
  ]
  const edits = fc.array(fc.tuple(fc.nat(pieces.length), fc.nat(12), fc.constantFrom(...junk)), {
    minLength: 1,
    maxLength: 3,
  })
  const desk = openDesk()
  const survives = (changes: [number, number, string][]) => {
    const damaged = [...pieces]
    for (const [at, length, text] of changes) damaged.splice(at, length > 9 ? length : length % 2, text)
    desk.put('w.csv', damaged.join(''))
    try {
      desk.run('import-world "w.csv"')
    } catch (error) {
      expect(error).toBeInstanceOf(RuntimeError)
    }
    expect(desk.world()).toContain('"PATCHES"')
  }
  fc.assert(fc.property(fc.noBias(edits), survives), { seed: 1, numRuns: 600 })
})
