import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const BALE = join(import.meta.dirname, '../../../bin/bale.js')

function source(code, bounds = '-2 2 -2 2 1 1 1', version = 'NetLogo 6.4.0') {
  const view = `GRAPHICS-WINDOW 0 0 99 99 -1 -1 10 1 10 1 1 1 0 1 1 1 ${bounds} ticks 30`.replaceAll(' ', '\n')
  return [code, view, '', '', version, ''].join('\n@#$#@#$#@\n')
}

/** Sends each request, or raw line, and gives all that comes back. */
function converse(requests, cwd) {
  const lines = requests.map((request, id) =>
    typeof request === 'string'
      ? request
      : JSON.stringify({ jsonrpc: '2.0', id, method: request[0], params: request[1] }),
  )
  const { stdout, status } = spawnSync(process.execPath, [BALE, 'control'], {
    input: lines.join('\n'),
    encoding: 'utf8',
    cwd,
  })
  expect(status).toBe(0)
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

test('commands run for each kind of agent, and printing comes as notifications', () => {
  const replies = converse([
    ['open', { source: source('') }],
    ['command', { code: 'crt 1' }],
    ['command', { code: 'show "é"', agent: 'turtles' }],
    ['report', { code: 'list count turtles "a"' }],
  ])
  expect(replies[2]).toEqual({
    jsonrpc: '2.0',
    method: 'output',
    params: { text: '(turtle 0): "é"\n', target: 'command-center' },
  })
  expect(replies[4]).toEqual({ jsonrpc: '2.0', id: 3, result: { text: '[1 "a"]', value: [1, 'a'] } })
})

test('each kind of mistake has its code, and the process goes on', () => {
  const replies = converse([
    ['report', { code: '1' }],
    'not json',
    ['open', { path: 'missing.nlogo' }],
    ['open', { source: source('to go tilt-up 1 end') }],
    ['open', { source: source('') }],
    ['command', { code: 'jmup' }],
    ['command', { code: 'error "no"' }],
    ['command', { code: 'tick', agent: 'cows' }],
  ])
  expect(replies.map(({ error }) => error && [error.code, error.message])).toEqual([
    [3, 'No model is open. Call "open" first.'],
    [3, expect.stringContaining('not JSON')],
    [3, 'missing.nlogo: error: There is no such file or folder.'],
    [1, 'Nothing named TILT-UP has been defined.'],
    undefined,
    [1, 'Nothing named JMUP has been defined.'],
    [2, 'no'],
    [3, '"agent" must be one of: observer, turtles, patches, links.'],
  ])
})

test('a command may call itself 300,000 deep, and endless recursion is an error', () => {
  const replies = converse([
    ['open', { source: source('to dive [n] if n != 0 [ dive n - 1 ] end') }],
    ['command', { code: 'dive 300000' }],
    ['command', { code: 'dive -1' }],
  ])
  expect(replies.map(({ error }) => error?.message)).toEqual([
    undefined,
    undefined,
    'stack overflow (recursion too deep)',
  ])
})

test('nothing that a model writes is lost, to a missing folder or a file left open', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bale-control-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  converse(
    [
      ['open', { source: source('') }],
      ['command', { code: 'export-world "out/w.csv" file-open "log.txt" file-print 1' }],
    ],
    folder,
  )
  expect(existsSync(join(folder, 'out/w.csv'))).toBe(true)
  expect(readFileSync(join(folder, 'log.txt'), 'utf8')).toBe('1\n')
})
