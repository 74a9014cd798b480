import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

test('generated code sees the language, and nothing of Node', () => {
  const contents = `
    import { writeSync } from 'node:fs'
    import { removeNodeGlobals } from '../src/child/lockdown.ts'
    import { RoomHost } from '../src/child/room-host.ts'
    removeNodeGlobals()
    const types = 'return [typeof process, typeof require, typeof fetch, typeof Buffer, typeof global, typeof Math]'
    writeSync(1, JSON.stringify(RoomHost.prototype.compileFunction([], types)()))`
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  })
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input: outputFiles[0].text,
    encoding: 'utf8',
  })
  expect(JSON.parse(output)).toEqual(['undefined', 'undefined', 'undefined', 'undefined', 'undefined', 'object'])
})
