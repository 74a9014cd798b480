import { describe, expect, test } from 'vitest'
import { testCases } from './support/cases.ts'
import { open } from './support/open.ts'

describe('array and table', () => {
  testCases('array table matrix', [
    [
      'set a array:from-list [1 2] array:set a 1 "x" => (list array:item a 1 array:length a array:to-list a a)',
      '["x" 2 [1 "x"] {{array: 1 "x"}}]',
    ],
    ['array:item array:from-list [1] 1', /1 is not a valid index into an array of length 1/],
    [
      'set a table:make table:put a 0 1 table:put a (- 0) 2 table:put a [1] 3 table:put a "[1]" 4 => table:values a',
      '[1 2 3 4]',
    ],
    ['set a table:from-list [[[1] 1] [2 2]] table:remove a [1] table:put a [1] 3 => table:keys a', '[2 [1]]'],
    ['table:get-or-default table:from-list [[1 nobody]] 1 "missing"', 'nobody'],
    ['table:keys table:from-json "{\\"b\\":1,\\"2\\":null,\\"__proto__\\":3}"', '["b" "2" "__proto__"]'],
    ['remove-duplicates (list table:make array:from-list [] table:make)', '[{{table: []}} {{array: }}]'],
    ['set a table:make => a + 1', /expected input to be a number but got the extension object/],
    [
      `cro 1 set a table:make set b array:from-list (list a "x: }" turtle 0 matrix:make-identity 1) table:put a "in" b
       export-world "w" clear-all import-world "w" array:set table:get a "in" 0 7 => b`,
      '{{array: 7 "x: }" (turtle 0) {{matrix:  [ [ 1 ] ]}}}}',
    ],
  ])
})

describe('matrix', () => {
  const rounded = (matrix) => `map [ row -> map [ x -> precision x 9 ] row ] matrix:to-row-list ${matrix}`
  const start = 'set a matrix:from-row-list [[2 1] [1 2]]'
  testCases('matrix', [
    [`${start} => (list matrix:det a matrix:rank a matrix:trace a precision matrix:cond a 9)`, '[3 2 4 3]'],
    [`${start} => ${rounded('(a matrix:* matrix:inverse a)')}`, '[[1 0] [0 1]]'],
    [`${start} => list map round matrix:real-eigenvalues a matrix:imaginary-eigenvalues a`, '[[1 3] [0 0]]'],
    [
      `${start} => ${rounded('matrix:map abs matrix:eigenvectors a')}`,
      '[[0.707106781 0.707106781] [0.707106781 0.707106781]]',
    ],
    [`${start} => ${rounded('matrix:solve a matrix:from-column-list [[4 5]]')}`, '[[1] [2]]'],
    [`${start} matrix:set-row a 0 [5 6] matrix:swap-columns a 0 1 => matrix:to-column-list a`, '[[6 2] [5 1]]'],
    [
      `${start} matrix:set-column a 0 [5 6] matrix:swap-rows a 0 1 => list matrix:get-row a 0 matrix:get-column a 0`,
      '[[6 2] [6 5]]',
    ],
    [
      `${start} set b matrix:copy a matrix:set a 0 0 9 => matrix:transpose matrix:submatrix b 0 0 1 2`,
      '{{matrix:  [ [ 2 ][ 1 ] ]}}',
    ],
    ['matrix:plus-scalar matrix:times-scalar matrix:make-constant 1 1 2 3 1', '{{matrix:  [ [ 7 ] ]}}'],
    ['matrix:inverse matrix:make-constant 2 2 1', /singular/],
    ['matrix:get matrix:make-identity 2 2 0', /not a valid row index/],
    [
      'matrix:forecast-linear-growth [20 25 28 32 35 39]',
      '[42.733333333333334 20.619047619047638 3.6857142857142824 0.9953743395474031]',
    ],
    [
      'matrix:forecast-compound-growth [20 25 28 32 35 39]',
      '[45.60964465307147 21.15254147944863 1.136621034423892 0.9760867518334806]',
    ],
    [
      'matrix:forecast-continuous-growth [20 25 28 32 35 39]',
      '[45.60964465307146 21.15254147944863 0.12805985615332668 0.9760867518334806]',
    ],
  ])
})

describe('csv', () => {
  testCases('csv', [
    [
      'csv:from-row "007,1e3,1.5d,+1, 1,9007199254740993,1e999,TRUE"',
      '[7 1000 1.5 "+1" " 1" "9007199254740993" "1e999" true]',
    ],
    ['csv:from-string "a,\\"b"', /on line 1 is never closed/],
    ['csv:from-string "\\"a\\";\\"b\\""', /Is the delimiter really ","/],
    ['csv:to-row [-1 -1 "" "#a" "b "]', '"\\"-1\\",-1,,\\"#a\\",\\"b \\""'],
  ])

  const text = 'città,"1"\r\n\r\nnaïve façade,2\r'
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ["Excel's sep= line", Buffer.from(`sep=;\r\n${text.replaceAll(',', ';')}`)],
  ])('reads %s', async (_name, bytes) => {
    const { report } = await open('csv', '', { files: { 'data.csv': bytes } })
    expect(report('csv:from-file "data.csv"')).toBe('[["città" 1] ["naïve façade" 2]]')
  })
})

describe('cf', () => {
  testCases(
    'cf',
    [
      ['cf:when cf:case [ 1 > 2 ] [ set a 1 ] cf:else [ set a 2 ] => a', '2'],
      ['cf:select cf:case [ true ] [ "first" ] cf:else [ "last" ]', '"first"'],
      ['cf:match 5 cf:case [ n -> n > 4 ] [ n -> set a n ] [] => a', '5'],
      ['3 cf:matching cf:case-is = 0 [ "none" ] cf:case-is member? [2 3] [ "few" ] cf:else [ "many" ]', '"few"'],
      ['cf:select []', /No case was true/],
      ['cf:unpack [1 2] [ [x y] -> set a x - y ] => a', '-1'],
      ['cf:unpack-value [6 3] /', '2'],
      ['leave-early => a', '0'],
    ],
    { code: 'to leave-early (cf:ifelse true [ stop ]) set a 1 end' },
  )
})

describe('rnd and palette', () => {
  testCases('rnd palette', [
    [
      'cro 5 => remove-duplicates n-values 20 [ rnd:weighted-one-of turtles [ ifelse-value who = 3 [1] [0] ] ]',
      '[(turtle 3)]',
    ],
    ['rnd:weighted-n-of-list 2 [0 5 0 0 0 7] [ weight -> weight ]', '[5 7]'],
    ['palette:scale-gradient-hsb [[350 100 100] [10 100 100]] 0.5 0 1', '[255 0 0]'],
    ['cro 1 [ palette:set-transparency 1 ] => [ list palette:alpha last color ] of turtle 0', '[252 252.45]'],
    ['palette:scheme-colors "Divergent" "Blues" 3', /There is no Divergent scheme called Blues/],
  ])
})

test('the profiler tells own time from time in other procedures', async () => {
  const code = 'to outer wait 0.002 inner inner end to inner wait 0.005 end to broken inner error "x" end'
  const model = await open('profiler', code, { host: { wait: (seconds) => (model.clock.now += seconds * 1000) } })
  const { run, report } = model
  run('outer profiler:start outer carefully [ broken ] [] profiler:stop outer')
  expect(report('(list profiler:calls "INNER" profiler:inclusive-time "outer" profiler:exclusive-time "outer")')).toBe(
    '[3 12 2]',
  )
  expect(report('but-first profiler:data')).toBe('[["INNER" 3 15 15] ["OUTER" 1 12 2] ["BROKEN" 1 5 0]]')
  expect(report('profiler:report')).toMatch(/Sorted by Exclusive Time\\nName.*\\nINNER +3 +15.000 +15.000 +5.000/)
  run('profiler:reset')
  expect(report('profiler:calls "inner"')).toBe('0')
})
