import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { productPath } from '@bale/sandbox'
import { expect, onTestFinished, test } from 'vitest'

const bale = productPath('bin/bale.js')
const onLoopback = ['--port', '0', '--listen', '127.0.0.1']

async function start(args, lastLabel) {
  const child = spawn(process.execPath, [bale, ...args, ...onLoopback], { stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  const printed = {}
  for await (const line of createInterface(child.stdout)) {
    const [label, url] = line.split(': ')
    printed[label] = url
    if (label === lastLabel) break
  }
  return { child, printed }
}

const run = (...args) => spawnSync(process.execPath, [bale, ...args], { encoding: 'utf8' })

test('serve prints its address, refuses a port in use, and stops cleanly', async () => {
  const { child, printed } = await start(['serve'], 'Ready')
  expect((await fetch(`${printed.Ready}/api/models`)).ok).toBe(true)
  const second = run('serve', '--listen', '127.0.0.1', '--port', new URL(printed.Ready).port)
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') })
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('host prints the two links of an open room', async () => {
  const { printed } = await start(['host', productPath('models/Outbreak HubNet.nlogo')], 'Students')
  const code = printed.Students.split('/join/')[1]
  expect(printed.Teacher).toMatch(new RegExp(`/host/${code}#.{20,}$`))
  expect(await (await fetch(`${printed.Ready}/api/rooms/${code}`)).json()).toMatchObject({ activity: true })
})

test.each([
  [['host'], 2, 'Name the model'],
  [['host', 'missing.nlogo', ...onLoopback], 1, 'missing.nlogo: There is no such file.'],
  [['serve', '--port', 'eighty'], 2, '--port takes a whole number'],
  [['serve', '--library', 'missing'], 2, 'there is none at missing'],
  [['serve', '--colour'], 2, '--colour'],
])('%j is refused', (args, status, message) => {
  expect(run(...args)).toMatchObject({ status, stderr: expect.stringContaining(message) })
})
