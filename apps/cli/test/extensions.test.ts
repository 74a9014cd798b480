import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import { buildSync } from 'esbuild'
import { afterAll, expect, test } from 'vitest'
import { modelText } from '../../../packages/extensions/test/support/open.ts'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'bale-extensions-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** The text or the error's message that comes of the last step. */
function control(code, commands, reporter, env = {}) {
  const requests = [
    { method: 'open', params: { source: modelText(code) } },
    { method: 'command', params: { code: commands } },
    { method: 'report', params: { code: reporter } },
  ]
  const output = execFileSync(process.execPath, [join(root, 'bin/bale.js'), 'control'], {
    input: requests.map((request, id) => JSON.stringify({ id, ...request })).join('\n'),
    cwd: folder,
    env: { ...process.env, ...env },
  })
  const replies = String(output)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  return replies.find(({ error }) => error)?.error.message ?? replies.at(-1).result.text
}

test("the manual's example works once an operator installs it, and not from a model's folder", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(root, 'docs/writing-extensions.md'), 'utf8'))!
  const home = join(folder, 'node_modules/bale-extension-stack')
  mkdirSync(home, { recursive: true })
  writeFileSync(join(home, 'package.json'), '{ "main": "index.cjs" }')
  buildSync({
    stdin: { contents: example },
    bundle: true,
    format: 'cjs',
    external: ['bale/extension'],
    outfile: join(home, 'index.cjs'),
  })

  const code = 'extensions [ stack ] globals [ s ]'
  const commands = 'set s stack:make stack:push s "a" export-world "w.csv" import-world "w.csv" stack:push s 2'
  expect(control(code, commands, 'list s stack:pushes', { BALE_EXTENSIONS: folder })).toBe('[{{stack: "a" 2}} 1]')
  expect(control(code, commands, 's')).toMatch(/^Can't find extension: stack\. Bale has: .*array, bitmap/)
})

test('fetch:url reaches the network in the local commands', async () => {
  // The command blocks this thread, so the server has another.
  const server = new Worker(
    `const server = require('node:http').createServer((request, reply) => reply.writeHead(request.url === '/a' ? 200 : 404).end('héllo'))
     server.listen(0, '127.0.0.1', () => require('node:worker_threads').parentPort.postMessage(server.address().port))`,
    { eval: true },
  )
  const port = await new Promise((resolve) => server.once('message', resolve))
  const fetched = (path) => control('extensions [ fetch ]', '', `fetch:url "http://127.0.0.1:${Number(port)}/${path}"`)
  try {
    expect(fetched('a')).toBe('"héllo"')
    expect(fetched('b')).toMatch(/answered 404/)
  } finally {
    await server.terminate()
  }
})
