import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { readModel, writeModel } from '@bale/model'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { FULL_MODEL, nlogo, widget } from '../../../packages/model/test/fixtures.ts'
import * as check from '../src/commands/check.ts'
import * as convert from '../src/commands/convert.ts'

let folder
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'bale-'))
})
afterEach(() => {
  rmSync(folder, { recursive: true })
  vi.restoreAllMocks()
})

function save(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), text)
}

/** Runs a command on files in the folder; the folder's path is left out of what it prints. */
async function run(command, ...names) {
  const lines = []
  for (const stream of ['log', 'error'] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line))
  const status = await command.run(names.map((name) => join(folder, name)))
  return { status, output: lines.join('\n').replaceAll(`${folder}/`, '') }
}

describe('bale check', () => {
  test('passes a sound model', async () => {
    save('a.nlogo', nlogo({ code: 'to go end' }))
    expect(await run(check, 'a.nlogo')).toEqual({ status: 0, output: 'a.nlogo: no errors' })
  })

  test('shows the place, the line, a caret, the message and a hint', async () => {
    save('a.nlogo', nlogo({ code: 'turtles-own [energy]\nto go\n\tprint enrgy\nend' }).replaceAll('\n', '\r\n'))
    const output = [
      'a.nlogo:3:8: error: Nothing named ENRGY has been defined.',
      ' 3 | \tprint enrgy',
      '   | \t      ^^^^^',
      '   hint: Did you mean energy?',
    ].join('\n')
    expect(await run(check, 'a.nlogo')).toEqual({ status: 1, output })
  })

  test.each(['nlogo', 'nlogox'])('points at the mistake in each widget of an old .%s file', async (format) => {
    const widgets = [
      'BUTTON|1|2|3|4|Go|print \\"<\\"\\nforeach [1] [ print ? + oops1 ]|NIL',
      'SLIDER|1|2|3|4|n|n|0|1 + oops2|1|1|1',
      'MONITOR|1|2|3|4|NIL|oops3',
      'PLOT|1|2|3|4|P|NIL|NIL|0|1|0|1|true|false|"" "plot oops4"|PENS|"p" 1 0 -1 true "plot 1" "plot oops5"',
    ]
    const text = writeModel(readModel(nlogo({ version: 'NetLogo 5.3.1', widgets: widgets.map(widget) })), format)
    save('a', text)
    const { output } = await run(check, 'a')
    const places = [...output.matchAll(/^a:(\d+):(\d+): error/gm)]
    const found = places.map(([, line, column]) =>
      text
        .split('\n')
        [Number(line) - 1].slice(Number(column) - 1)
        .slice(0, 5),
    )
    expect(found).toEqual(['oops1', 'oops2', 'oops3', 'oops4', 'oops5'])
    expect(output).toContain('(in the pen "p" of the plot "P")')
  })

  test('points at a widget whose variable cannot be declared', async () => {
    save('a.nlogo', nlogo({ widgets: [widget('INPUTBOX|1|2|3|4|count|1|1|0|Number')] }))
    expect((await run(check, 'a.nlogo')).output).toContain(
      'a.nlogo:34:1: error: There is already a primitive reporter called COUNT',
    )
  })

  test('finds what only compiling finds', async () => {
    save('a.nlogo', nlogo({ code: 'to go print 1 / 0 end' }))
    expect((await run(check, 'a.nlogo')).output).toContain('a.nlogo:1:15: error: Runtime error: Division by zero.')
  })

  test('points into an included file whose name differs in case', async () => {
    save('a.nlogo', nlogo({ version: 'NetLogo 5.3.1', code: '__includes ["lib/moves.nls"]' }))
    save('Lib/Moves.nls', '\uFEFFto go\r\n  foreach [1] [ print ? fdd 1 ]\r\nend')
    expect((await run(check, 'a.nlogo')).output).toContain('Lib/Moves.nls:2:25: error: Nothing named FDD')
  })

  test.each([
    ['to go pritn 1 end', 'Did you mean print?'],
    ['to go let x 1 print x+1 end', 'Did you mean x + 1?'],
    ['to go if true [ let total 1 ] print total end', 'total is a local variable elsewhere'],
    ['to go print “a” end', 'It is U+201C. Replace it with a straight double quote'],
    ['to go print map [?] [1] end', 'This is NetLogo 5 syntax'],
    ['to go print table:make end', 'Add table to extensions'],
    ['to go to stop end', 'must finish with end'],
  ])('hints at the fault in: %s', async (code, hint) => {
    save('a.nlogo', nlogo({ code }))
    expect((await run(check, 'a.nlogo')).output).toContain(hint)
  })

  test('says why a file cannot be read, and goes on to the next', async () => {
    save('bad.nlogo', nlogo({ widgets: [widget('OUTPUT|1|2|wide|4')] }))
    const output = [
      'gone.nlogo: error: There is no such file or folder.',
      `bad.nlogo:32:1: error: The OUTPUT widget's right edge must be a number, but is "wide".`,
    ].join('\n')
    expect(await run(check, 'gone.nlogo', 'bad.nlogo')).toEqual({ status: 1, output })
  })
})

describe('bale convert', () => {
  test('goes to .nlogox and back without loss', async () => {
    save('a.nlogo', FULL_MODEL)
    expect(await run(convert, 'a.nlogo', 'b.nlogox')).toEqual({ status: 0, output: '' })
    expect(await run(convert, 'b.nlogox', 'c.nlogo')).toEqual({ status: 0, output: '' })
    expect(readFileSync(join(folder, 'b.nlogox'), 'utf8')).toMatch(/^<\?xml/)
    expect(readFileSync(join(folder, 'c.nlogo'), 'utf8')).toBe(FULL_MODEL)
  })

  test('tells what it changed in an old model, and what it did not', async () => {
    save('a.nlogo', nlogo({ version: 'NetLogo 5.3.1', code: '__includes ["b.nls"] globals [range]' }))
    const { output } = await run(convert, 'a.nlogo', 'b.nlogo')
    expect(output).toMatch(
      /a.nlogo: note: Renamed range to _range.*\nb.nlogo: warning: Included .nls files were not converted/,
    )
  })

  test.each([
    [['a.nlogo', 'b.txt'], 1, 'must end in .nlogo'],
    [['a.nlogo', 'b.nlogo3d'], 1, 'The model is 2D'],
    [['a.nlogo', 'a.nlogo'], 1, 'This is the file being converted'],
    [['a.nlogo', 'gone/b.nlogo'], 1, 'gone/b.nlogo: error: There is no such file or folder.'],
    [['a.nlogo'], 2, 'Usage: bale convert IN OUT'],
  ])('refuses %s and writes nothing', async (names, status, cause) => {
    save('a.nlogo', FULL_MODEL)
    expect(await run(convert, ...names)).toEqual({ status, output: expect.stringContaining(cause) })
    expect(readdirSync(folder)).toEqual(['a.nlogo'])
  })
})
