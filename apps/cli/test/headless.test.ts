import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeModel } from '@bale/model'
import { productPath } from '@bale/sandbox'
import { afterAll, describe, expect, test, vi } from 'vitest'
import {
  experimentOf,
  listed,
  modelText,
  stepped,
  withoutOpening,
} from '../../../packages/behaviorspace/test/support.ts'
import { open } from '../../../packages/engine/test/support/open.ts'
import { hasLibrary, LIBRARY } from '../../../packages/model/test/library.ts'
import { parseFlags } from '../src/headless/flags.ts'

const COMMAND = [productPath('bin/bale.js'), 'headless']
const folder = mkdtempSync(join(tmpdir(), 'bale-'))
afterAll(() => rmSync(folder, { recursive: true }))

const headless = (...args) => spawnSync(process.execPath, [...COMMAND, ...args], { cwd: folder, encoding: 'utf8' })
const read = (name) => readFileSync(join(folder, name), 'utf8')

/** Saves a model with this one experiment, and gives the flags that run it. */
function flagsFor(fields, code = 'globals [x]') {
  writeFileSync(join(folder, 'm.nlogo'), modelText(code, [experimentOf(fields)]))
  return ['--model', 'm.nlogo', '--experiment', 'trial']
}

test('writes the same files on three threads as on one', () => {
  const flags = flagsFor({
    repetitions: 3,
    runMetricsEveryStep: true,
    setup: 'random-seed behaviorspace-run-number',
    go: 'wait 0.005',
    metrics: ['random 100', 'n-values x [random 9]'],
    constants: [stepped('x', 1, 1, 20)],
  })
  const formats = ['table', 'spreadsheet', 'stats', 'lists']
  const [alone, together] = ['1', '3'].map((threads) => {
    const outputs = formats.flatMap((format) => [`--${format}`, `${format}.csv`])
    expect(headless(...flags, '--threads', threads, ...outputs)).toMatchObject({ status: 0, stdout: '', stderr: '' })
    const [table, ...rest] = formats.map((format) => withoutOpening(read(`${format}.csv`)))
    return [table.split('\n').sort(), ...rest]
  })
  expect(together).toEqual(alone)
  expect(alone[0]).toHaveLength(1 + 60 * 2 + 1)
})

test('takes flags in any case, resizes the world, and reports errors without failing', () => {
  const flags = flagsFor({
    repetitions: 2,
    preExperiment: 'print "before"',
    go: 'error "no good"',
    postExperiment: 'print "after"',
    metrics: ['count patches'],
  })
  const bounds = '--MIN-pxcor -1 --max-pxcor 1 --min-pycor 0 --max-pycor 1'.split(' ')
  const { status, stdout, stderr } = headless(...flags, ...bounds, '--Table', '-', '--threads', '1', '--headless')
  expect(status).toBe(0)
  expect(stdout.split('\n').slice(5)).toEqual([
    '"-1","1","0","1"',
    '"[run number]","[step]","count patches"',
    'before',
    '"1","1","6"',
    '"2","1","6"',
    'after',
    '',
  ])
  expect(stderr).toContain('Run #2, RUNTIME ERROR: no good\nerror while observer running ERROR')
  expect(headless(...flags, '--suppress-errors')).toMatchObject({ status: 0, stdout: 'before\nafter\n', stderr: '' })
})

test.each([
  [
    { metrics: ['count wolves'] },
    undefined,
    'error in the metric count wolves: Nothing named WOLVES has been defined.',
  ],
  [{}, 'to go\n  fdd 1\nend', 'm.nlogo:2:3: error: Nothing named FDD has been defined.'],
  [{ name: 'other' }, undefined, 'There is no experiment called "trial". The model has "other".'],
  [{ constants: [stepped('x', 1, -1, 5)] }, undefined, 'never gets from 1 to 5'],
])('refuses %j, and keeps the earlier results', (fields, code, message) => {
  writeFileSync(join(folder, 'old.csv'), 'earlier')
  const result = headless(...flagsFor(fields, code), '--table', 'old.csv')
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  expect(read('old.csv')).toBe('earlier')
})

test('writes the finished runs when it is interrupted', async () => {
  const flags = flagsFor({ go: 'wait x', metrics: ['x'], constants: [listed('x', 0, 0, 1000)] })
  const outputs = ['--table', 'partial.csv', '--spreadsheet', 'partial-sheet.csv', '--threads', '1']
  const child = spawn(process.execPath, [...COMMAND, ...flags, ...outputs], { cwd: folder, stdio: 'ignore' })
  try {
    await vi.waitFor(() => expect(read('partial.csv')).toContain('"2","0","1","0"'), { timeout: 60_000 })
  } finally {
    child.kill('SIGINT')
  }
  expect(await once(child, 'exit')).toEqual([130, null])
  expect(read('partial-sheet.csv')).toContain('"[run number]","1","1","2","2"\n')
})

test.each([
  ['', 'Name the model with --model.'],
  ['--model m', 'Name an experiment with --experiment'],
  ['--model', '--model needs a value'],
  ['--model m --colour', 'Unknown argument: --colour'],
  ['--model m --experiment e --threads 0', '--threads takes a whole number from 1'],
  ['--model m --experiment e --min-pxcor -1', 'Give --max-pxcor, --min-pycor, --max-pycor too.'],
  ['--model m --experiment e --stats s --table t', '--stats needs a --table or a --spreadsheet before it'],
  ['--model m --experiment e --table - --lists l', '--lists needs a --table or a --spreadsheet before it'],
  ['--model m --experiment e --table ./m', '--table would overwrite the file of --model'],
])('refuses the flags "%s"', (line, message) => {
  expect(() => parseFlags(line.split(' ').filter(Boolean))).toThrow(message)
})

test('answers --fullversion, and exits with 1 after a usage error', () => {
  expect(headless('--fullversion')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^NetLogo 6\.4\.0 \(Bale \d/),
  })
  expect(headless('--colour').status).toBe(1)
})

describe.skipIf(!hasLibrary)("NetLogo's own cases", () => {
  const stored = (name) => join(LIBRARY, 'test/lab', name)

  function expectStored(name, formats, ...flags) {
    expect(headless(...flags, ...formats.flatMap((format) => [`--${format}`, `${name}-${format}`])).status).toBe(0)
    for (const format of formats) {
      const expected = readFileSync(stored(`${name}-${format}.csv`), 'utf8').replaceAll('\r\n', '\n')
      expect(withoutOpening(read(`${name}-${format}`))).toBe(expected)
    }
  }

  test.each([1, 2, 3, 4, 5])('FireWithExperiments%d', (number) => {
    const flags = ['--model', stored('FireWithExperiments.nlogo'), '--experiment', `test${number}`]
    expectStored(`FireWithExperiments${number}`, ['table', 'spreadsheet'], ...flags)
  })

  test('metricGoBoom2 on several threads', () => {
    const flags = ['--model', stored('metricGoBoom2.nlogo'), '--experiment', 'experiment', '--threads', '4']
    expectStored('metricGoBoom2', ['spreadsheet'], ...flags)
  })
})

test('runs an experiment on a 3D model', () => {
  const experiment = experimentOf({
    setup: 'crt 1 [ set heading 30 set pitch 40 ]',
    go: 'ask turtles [ fd 2.5 ]',
    timeLimit: 1,
    runMetricsEveryStep: false,
    metrics: ['[ zcor ] of turtle 0', 'count patches'],
  })
  const { model } = open('', { is3d: true }).workspace
  writeFileSync(join(folder, 'm.nlogo3d'), writeModel({ ...model, experiments: [experiment] }, 'nlogo'))
  const { status, stdout, stderr } = headless('--3D', '--model', 'm.nlogo3d', '--experiment', 'trial', '--table', '-')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(stdout.trimEnd().split('\n').at(-1)).toBe('"1","1","1.6069690242163481","1331"')
})
