import { execFile } from 'node:child_process'
import { nextRobotMove } from '@bale/model'
import { pages, studentActionSchema } from '@bale/protocol'
import { productPath } from '@bale/sandbox'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { studentMessage } from '../src/rooms/student-message.ts'
import { eventually, lesson, student } from './helpers.ts'
import { activity } from './models.ts'

const TAGS = '[Mouse Up Step View answer ready? side stride]'
const HEARD_TAGS = 'sort remove-duplicates map [ m -> item 1 m ] filter [ m -> length m = 3 ] heard'
const who = (kind) => `sort map first filter [ m -> item 1 m = "${kind}" ] heard`

function robots(...args) {
  let child
  const ended = new Promise((resolve) => {
    child = execFile(process.execPath, [productPath('bin/bale.js'), 'robots', ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
  })
  onTestFinished(() => void child.kill())
  return { child, ended }
}

test('whatever a slider’s bounds, a robot sends what the server accepts', () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100)
  const property = fc.property(hundredths(-500, 500), hundredths(0, 100), hundredths(0, 30), (min, span, step) => {
    const widgets = [{ type: 'slider', variable: 's', min: String(min), max: String(min + span), step: String(step) }]
    const [action] = nextRobotMove(widgets).actions
    expect(studentMessage(studentActionSchema.parse({ ...action, sequence: 1 }), widgets).tag).toBe('s')
  })
  fc.assert(property, { numRuns: 1000 })
})

test('a robot makes up no code, and rests if there is nothing to use', () => {
  const code = (value) => [{ type: 'input', variable: 'rule', inputType: 'reporter', value }]
  expect(nextRobotMove([...code(''), { type: 'monitor' }, { type: 'view' }]).actions).toEqual([])
  expect(nextRobotMove(code('x + 1')).actions).toEqual([{ type: 'set', widget: 0, value: 'x + 1' }])
})

test('practice students use every kind of widget, and leave when removed', async () => {
  const { console } = await lesson(activity)
  await console.press('go')
  await console.act({ type: 'practice', count: 40 })
  await eventually(async () => expect(await console.report(HEARD_TAGS)).toBe(TAGS))
  expect(await console.report('count turtles')).toBe('40')
  await console.act({ type: 'practice', count: 0 })
  await eventually(async () => expect(await console.report('count turtles')).toBe('0'))
  expect(console.errors).toEqual([])
})

test('bale robots plays over sockets, passes over a name that is taken, and frees its seats', async () => {
  const { room, console } = await lesson(activity)
  const link = room.url + pages.join(room.code)
  await student(room, 'Robot 2')
  await console.press('go')
  const { child, ended } = robots(link, '--count', '30', '--seconds', '600')
  await eventually(async () => expect(await console.report(`list count turtles (${HEARD_TAGS})`)).toBe(`[31 ${TAGS}]`))
  child.kill('SIGINT')
  expect(await ended).toEqual({ status: 0, stdout: expect.stringMatching(/^30 of 30 robots joined/), stderr: '' })
  await eventually(async () => expect(await console.report(`length ${who('exit')}`)).toBe('30'))

  await console.act({ type: 'lock', locked: true })
  expect(await robots(link, '--count', '2').ended).toEqual({
    status: 1,
    stdout: '0 of 2 robots joined, and the room took 0 actions.\n',
    stderr: '2 of the robots: The teacher has locked the room.\n',
  })
})

test.each([
  [['http://127.0.0.1/host/BCDFGH'], 'not a students’ link'],
  [['http://127.0.0.1/join/BCDFGH', '--count', '1.5'], '--count takes a whole number'],
])('bale robots %j says what is wrong', async (args, message) => {
  expect(await robots(...args).ended).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})
