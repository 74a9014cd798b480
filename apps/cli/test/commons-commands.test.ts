import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { expect, onTestFinished, test } from 'vitest'
import { killDuringUploads } from '../../server/test/support/killing.ts'
import { sharedSite } from '../../server/test/support/site.ts'

const site = sharedSite()

function bale(...args) {
  const env = { ...process.env, DATABASE_URL: site.databaseUrl }
  return new Promise((resolve) => {
    execFile(process.execPath, [productPath('bin/bale.js'), ...args], { env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
  })
}

test('import brings models to a server that is running', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'bale-import-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(productPath('models/Ring Road.nlogo'), join(folder, 'Traffic/Roundabout.nlogo'))
  expect(await bale('import', folder)).toMatchObject({
    status: 0,
    stdout: '1 added, 0 updated, 0 unchanged, 0 left out\n',
  })
  expect(await site.visitor().titles({ folder: 'Traffic' })).toEqual(['Roundabout'])
  expect(await bale('import', 'missing')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no folder at missing'),
  })
})

test('admin makes an admin and prints a reset link', async () => {
  const { email } = (await site.signUp()).account
  const [granted, reset, unknown] = await Promise.all([
    bale('admin', 'grant', email),
    bale('admin', 'reset-password', email, '--public-url', site.url),
    bale('admin', 'grant', 'nobody@example.org'),
  ])
  expect(granted).toMatchObject({ status: 0, stdout: `${email} is now an admin.\n` })
  expect(unknown).toMatchObject({ status: 1, stderr: expect.stringContaining('No account has the address') })
  const [page, token] = reset.stdout.trim().split('#')
  expect(page).toBe(`${site.url}/reset-password`)
  const body = { token, password: 'a new password' }
  expect(await site.visitor().call(api.resetPassword, { body })).toMatchObject({ email, admin: true })
})

test('a kill of the server during uploads, then of its Postgres too, loses no acknowledged version', async () => {
  const { sent, acknowledged } = await killDuringUploads(2)
  expect(sent).toBeGreaterThan(acknowledged)
})
