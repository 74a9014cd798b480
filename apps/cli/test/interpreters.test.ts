import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Halt } from '@bale/engine'
import { blockingInterpreters } from '@bale/sandbox/interpreters'
import { afterAll, describe, expect, test } from 'vitest'
import { open } from '../../../packages/extensions/test/support/open.ts'
import { locate, PYTHON, R } from '../../../scripts/programs.js'

const folder = mkdtempSync(join(tmpdir(), 'bale-interpreters-'))
const { workspace, run, report, printed, clock } = await open('py r', 'turtles-own [ friend ]', {
  host: { interpret: blockingInterpreters(folder) },
})
afterAll(() => {
  workspace.close()
  rmSync(folder, { recursive: true })
})

const AWKWARD = '[0.1 -1.0E-300 4.9E-324 123456789.12345679 "é 😀 \\" \\\\ \\n); stop()" true []]'

function expectHaltToStop(commands) {
  clock.haltsAtPoll = true
  expect(() => run(commands)).toThrow(Halt)
  clock.haltsAtPoll = false
}

describe.skipIf(!locate(PYTHON))('py', () => {
  test('values go there and back', () => {
    expect(() => run('py:run "1"')).toThrow(/PY:SETUP first/)
    run(`(py:setup py:python "-B") py:set "x" ${AWKWARD} py:set "n" 3`)
    expect(report(`py:runresult "x" = ${AWKWARD}`)).toBe('true')
    expect(report('py:runresult "[range(n), {1: None}, type(n).__name__]"')).toBe('[[0 1 2] [["1" nobody]] "int"]')
    expect(report('py:python = py:python3')).toBe('true')
  })

  test('agents arrive as dictionaries', () => {
    run('cro 2 [ set friend self ] py:set "t" turtles')
    expect(report(`py:runresult "[(each['HEADING'], each['FRIEND']) for each in t]"`)).toBe(
      '[[0 "(turtle 0)"] [180 "(turtle 1)"]]',
    )
  })

  test("it imports from the model's folder, and prints to the Command Center", () => {
    writeFileSync(join(folder, 'helper.py'), 'WORD = "hi"')
    run('(py:run "import helper" "for _ in range(2):" "  print(helper.WORD)")')
    expect(printed.splice(0).join('')).toBe('hi\nhi\n')
  })

  test('errors are runtime errors, and keep the session', () => {
    expect(() => run('py:run "1 / 0"')).toThrow('Extension exception: ZeroDivisionError: division by zero')
    expect(() => report(`py:runresult "float('nan')"`)).toThrow(/not a number in NetLogo/)
    expect(report('py:runresult "n"')).toBe('3')
  })

  test('Halt, an exit and a wrong path end it', () => {
    expectHaltToStop('py:run "while True: pass"')
    expect(() => run('py:setup py:python py:run "exit(3)"')).toThrow(/ended with status 3/)
    expect(() => run('py:setup "no-such-python"')).toThrow(/could not be started/)
  })
})

describe.skipIf(!locate(R))('r', () => {
  test('values go there and back', () => {
    run(`r:put "x" ${AWKWARD} r:eval "y <- seq(1, 3)"`)
    expect(report(`r:get "x" = ${AWKWARD}`)).toBe('true')
    expect(report(`r:get "list(y, mean(y), factor('a'), matrix(1:4, 2), '')"`)).toBe('[[1 2 3] 2 "a" [1 2 3 4] ""]')
    expect(() => report('r:get "NA"')).toThrow(/NetLogo has no such value/)
    expect(() => run(`r:eval "stop('no')"`)).toThrow('Extension exception: no')
  })

  test('lists and data frames', () => {
    run(`clear-all cro 3 (r:putagent "a" turtles with [ who > 0 ] "who" "heading") (r:putagentdf "b" turtle 1 "who")
      (r:putlist "c" 1 [2 3]) (r:putnamedlist "d" "k" "v") (r:putdataframe "e" "p" [1 2] "q" ["x"])`)
    expect(report('r:get "list(a$heading, class(b), names(c), d$k, is.na(e$q))"')).toBe(
      '[[120 240] "data.frame" ["0" "1"] "v" [false true]]',
    )
  })

  test('the two environments are cleared apart', () => {
    const existing = () => report(`r:get "c(exists('mine'), exists('shared'))"`)
    run('r:eval "mine <- 1" r:__evaldirect "shared <- 2" r:gc r:clearLocal')
    expect(existing()).toBe('[false true]')
    run('r:clear')
    expect(existing()).toBe('[false false]')
  })

  test('it prints, stops and can be halted', () => {
    printed.length = 0
    run('r:eval "kept <- 1; print(kept)" r:interactiveShell r:setPlotDevice r:stop')
    expect(printed.join('')).toMatch(/^\[1\] 1\n.*Command Center.*\n.*Rplots.pdf/)
    expect(report(`r:get "exists('kept')"`)).toBe('false')
    expectHaltToStop('r:eval "repeat {}"')
  })
})
