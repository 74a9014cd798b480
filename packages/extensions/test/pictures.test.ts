import { describe, expect, test } from 'vitest'
import { testCases } from './support/cases.ts'
import { open } from './support/open.ts'

const RED = 'ask patches [ set pcolor [200 100 0] ] set a bitmap:from-view clear-patches'
const DATA = `${RED} set a bitmap:to-base64 a`

describe('bitmap', () => {
  const saved = (ending) =>
    `${RED} bitmap:export a "p.${ending}" => map [ level -> round (level / 10) ] bitmap:average-color bitmap:import "p.${ending}"`
  testCases('bitmap', [
    [`${RED} => (list a bitmap:width a bitmap:height bitmap:scaled a 4 2)`, '[{{bitmap: 110x110}} 110 2]'],
    [`${RED} => bitmap:average-color bitmap:to-grayscale a`, '[119 119 119]'],
    [`${RED} => bitmap:average-color bitmap:channel a 2`, '[100 100 100]'],
    [`${RED} => bitmap:average-color bitmap:difference-rgb a bitmap:channel a 0`, '[55 155 255]'],
    [`${DATA} bitmap:copy-to-pcolors bitmap:from-base64 a false => [ pcolor ] of patch 1 1`, '[200 100 0]'],
    [`${RED} bitmap:copy-to-drawing a -55 55 => bitmap:average-color bitmap:from-view`, '[50 25 0]'],
    ...['png', 'jpg', 'gif', 'bmp'].map((ending) => [saved(ending), '[20 10 0]']),
    [`${RED} => bitmap:scaled a 100000 100000`, /the limit is/],
    ['bitmap:from-base64 "AAAA"', /preamble/],
  ])
})

describe('import-a', () => {
  testCases('bitmap import-a fetch', [
    [`${DATA} import-a:pcolors-rgb a => remove-duplicates [ pcolor ] of patches`, '[[200 100 0]]'],
    [`${DATA} import-a:pcolors a => [ pcolor ] of patch 0 0 = approximate-rgb 200 100 0`, 'true'],
    [
      `${RED} import-a:pcolors-rgb bitmap:to-base64 bitmap:scaled a 22 6 => sort [ pycor ] of patches with [ pxcor = 0 and pcolor != 0 ]`,
      '[-1 0 1]',
    ],
    [`${DATA} import-a:drawing a => bitmap:average-color bitmap:from-view`, '[200 100 0]'],
    ['cro 3 export-world "w" clear-all fetch:file-async "w" import-a:world => count turtles', '3'],
  ])
})

describe('fetch', () => {
  const files = { 'a b.txt': 'héllo', 'p.png': Buffer.from('\x89PNG\0', 'latin1') }
  testCases(
    'fetch',
    [
      ['fetch:file "a b.txt"', '"héllo"'],
      ['fetch:file "p.png"', '"data:image/png;base64,iVBORwA="'],
      ['fetch:url "data:text/plain;base64,aGk="', '"hi"'],
      ['fetch:url-async "https://example.org/data/a%20b.txt?v=1" [ text -> set a text ] => a', '"héllo"'],
      ['fetch:url "https://example.org/other.txt"', /cannot reach the network/],
      ['fetch:user-file', '"héllo"'],
    ],
    { files, host: { ask: () => 'a b.txt' } },
  )

  test('a cancelled dialog gives false', async () => {
    const { run, report } = await open('fetch', 'globals [ a ]', { host: { ask: () => false } })
    run('fetch:user-file-async [ text -> set a text ]')
    expect(report('a')).toBe('false')
  })
})
