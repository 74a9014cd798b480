import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openRoom, teacher } from '../../../apps/server/test/helpers.ts'
import { model } from '../../../apps/server/test/models.ts'
import { sharedSite } from '../../../apps/server/test/support/site.ts'
import { locate, PYTHON } from '../../../scripts/programs.js'
import { openModel } from '../dist/index.js'

const source = model('to go if count turtles = 3 [ stop ] cro 1 end', [])
const site = sharedSite()
const folder = mkdtempSync(join(tmpdir(), 'bale-api-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function accountOn(name) {
  const client = await site.signUp(name)
  const { token } = await client.call(api.createToken, { body: { name: 'script' } })
  return { client, server: { url: site.url, token } }
}

let ada, bob
beforeAll(async () => void ([ada, bob] = await Promise.all(['Ada', 'Bob'].map(accountOn))))

const WAYS = {
  'this machine': (options) => openModel({ source }, options),
  'a sandbox': (options) => openModel({ source }, { ...options, server: ada.server }),
  async 'a live room'(options) {
    const { code, secret } = await openRoom(site.url, source)
    return openModel({ room: code, secret }, { ...options, server: ada.server })
  },
}

test.each(Object.entries(WAYS))('the same methods work on %s', async (way, open) => {
  let printed = ''
  const netlogo = await open({ onOutput: (text) => (printed += text) })
  expect(await netlogo.repeatReport({ command: 'go', reporters: ['count turtles', 'ticks >= 0'], times: 0 })).toEqual(
    [],
  )
  expect(
    await netlogo.repeatReport({ command: 'go', reporters: ['count turtles'], while: 'count turtles < 2' }),
  ).toEqual([[1], [2]])
  expect(await netlogo.repeatReport({ command: 'go', reporters: ['count turtles'] })).toEqual([[3], [3]])
  await netlogo.command('if who = 2 [ create-link-with turtle 0 print "hi" ]', 'turtles')
  expect(printed).toBe(way === 'a live room' ? '' : 'hi\n')
  expect(await netlogo.report('(list 1.5 "a" true nobody turtle 1 (patch-set patch 0 1) links)')).toEqual([
    1.5,
    'a',
    true,
    null,
    { who: 1, breed: 'turtles' },
    [{ pxcor: 0, pycor: 1 }],
    [{ end1: 0, end2: 2, breed: 'links' }],
  ])
  expect(await netlogo.reportText('list "a" turtle 0')).toBe('["a" (turtle 0)]')
  expect(await netlogo.exportWorld()).toContain('"TURTLES"')

  await expect(netlogo.command('nonsense')).rejects.toMatchObject({ kind: 'compile' })
  await expect(netlogo.command('error "no"')).rejects.toMatchObject({
    kind: 'runtime',
    message: 'no',
    stackTrace: expect.stringContaining('ERROR'),
  })
  for (const endless of ['loop [ ]', 'loop [ wait 0.01 ]']) {
    const halted = expect(netlogo.command(endless)).rejects.toThrow('model halted by user')
    await new Promise((resolve) => setTimeout(resolve, 100))
    await Promise.all([netlogo.halt(), halted])
  }
  expect(await netlogo.report('count turtles')).toBe(3)
  await netlogo.close()
  await expect(netlogo.report('1')).rejects.toThrow('closed')
})

test('a call on a live room shows in its console', async () => {
  const room = await openRoom(site.url, source)
  const netlogo = await openModel({ room: room.code, secret: room.secret }, ada)
  await netlogo.command('cro 7')
  await netlogo.close()
  expect(await (await teacher(room)).report('count turtles')).toBe('7')
})

test("a server needs a token, and opens nothing that is not the user's to open", async () => {
  const id = await ada.client.upload(source, { visibility: 'private' })
  const { code } = await ada.client.call(api.runVersion, { params: { id, n: 1 }, body: {} })
  for (const own of [{ model: id }, { room: code }]) await (await openModel(own, ada)).close()

  await expect(openModel({ source }, { server: { url: site.url, token: 'bale_wrong' } })).rejects.toThrow(
    'does not accept',
  )
  await expect(openModel({ model: id }, bob)).rejects.toThrow(/no such model|not exist|may not/i)
  await expect(openModel({ room: code }, bob)).rejects.toThrow('not yours')
  await expect(openModel({ room: code, secret: 'guess' }, bob)).rejects.toThrow('host link')
  await expect(openModel({ path: 'models/Ring Road.nlogo' }, ada)).rejects.toThrow('opens no "path"')
  await expect(openModel({ source: model('to go nonsense end', []) }, ada)).rejects.toMatchObject({ kind: 'compile' })
})

function node(...inputs) {
  return String(execFileSync(process.execPath, inputs, { cwd: productPath('.') }))
}

function python(program) {
  const env = { ...process.env, PYTHONPATH: productPath('clients/python'), PYTHONDONTWRITEBYTECODE: '1' }
  return JSON.parse(
    String(execFileSync(locate(PYTHON), ['-c', `import json\nfrom bale import *\n${program}`], { env })),
  )
}

test.skipIf(!locate(PYTHON))("the Python client has pyNetLogo's methods", () => {
  const path = join(folder, 'Test.nlogo')
  writeFileSync(path, source)
  const results = python(`
with NetLogoLink(gui=False) as netlogo:
    netlogo.load_model(${JSON.stringify(path)})
    netlogo.command("resize-world 0 2 0 1")
    netlogo.repeat_command("go", 1)
    results = [netlogo.report_while("count turtles", "count turtles < 2"), netlogo.repeat_report(["count turtles"], 1)]
    netlogo.patch_set("plabel", [[1, 2, 'é "x"'], [4.5, True, None]])
    table = netlogo.patch_report("plabel")
    netlogo.write_NetLogo_attriblist({"who": [0, 2], "size": [5, 6]}, "turtle")
    results += [table.values.tolist() if pandas else table, netlogo.report("map [ t -> [ size ] of t ] sort turtles")]
    try:
        netlogo.report("1 / count links")
    except NetLogoException as error:
        results.append(str(error))
print(json.dumps(results))`)
  expect(results).toEqual([
    [2],
    { 'count turtles': [2, 3] },
    [
      [1, 2, 'é "x"'],
      [4.5, true, null],
    ],
    [5, 1, 6],
    'Division by zero.',
  ])
})

const FIRE = productPath('../shared/netlogo/models/Sample Models/Earth Science/Fire.nlogo')

describe.skipIf(!existsSync(FIRE))('a sweep on Fire agrees with bale headless', () => {
  const runs = [55, 60].flatMap((density) => [1, 2].map((seed) => `set density ${density} random-seed ${seed} setup`))
  let expected
  beforeAll(() => {
    const [setup, table] = ['sweep.xml', 'table.csv'].map((name) => join(folder, name))
    const values = (name, first, step, last) =>
      `<steppedValueSet variable="${name}" first="${first}" step="${step}" last="${last}"/>`
    writeFileSync(
      setup,
      `<experiments><experiment name="sweep" runMetricsEveryStep="false"><setup>setup</setup><go>go</go><timeLimit steps="60"/>
       <metric>burned-trees</metric>${values('density', 55, 5, 60)}${values('random-seed', 1, 1, 2)}</experiment></experiments>`,
    )
    node('bin/bale.js', 'headless', '--model', FIRE, '--setup-file', setup, '--table', table, '--threads', '1')
    expected = readFileSync(table, 'utf8')
      .trim()
      .split('\n')
      .slice(7)
      .map((row) => Number(JSON.parse(row.split(',').at(-1))))
    expect(new Set(expected).size).toBe(runs.length)
  })

  test('in JavaScript, from the package', () => {
    const program = `import { openModel } from 'bale'
      const fire = await openModel(${JSON.stringify(FIRE)})
      for (const run of ${JSON.stringify(runs)}) {
        await fire.command(run)
        console.log((await fire.repeatReport({ command: 'go', reporters: ['burned-trees'], times: 60 })).at(-1)[0])
      }
      await fire.close()`
    expect(node('--input-type=module', '--eval', program).trim().split('\n').map(Number)).toEqual(expected)
  })

  test.skipIf(!locate(PYTHON))('in Python', () => {
    const burned = python(`
with NetLogoLink() as netlogo:
    netlogo.load_model(${JSON.stringify(FIRE)})
    burned = []
    for run in ${JSON.stringify(runs)}:
        netlogo.command(run)
        burned.append(netlogo.repeat_report("burned-trees", 60)["burned-trees"][-1])
print(json.dumps(burned))`)
    expect(burned).toEqual(expected)
  })
})
