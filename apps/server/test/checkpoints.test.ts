import { routes } from '@bale/protocol'
import { DEFAULT_LIMITS, Sandbox } from '@bale/sandbox'
import fc from 'fast-check'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { areEmpty, changesBetween } from '../src/rooms/keeping/part-changes.ts'
import { eventually, lesson, openRoom, server, student, teacher } from './helpers.ts'
import { button, input, model, output, slider } from './models.ts'
import { asHost, playing } from './support/class.ts'

async function query(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  return (await client.query(text).finally(() => client.end())).rows
}

/** Stops the server, and starts another on its database. */
async function restart({ running, room }) {
  await running.close()
  const next = await server({ databaseUrl: running.databaseUrl })
  return { running: next, room: { ...room, url: next.url } }
}

/** Gives the sandbox of the next room to open. */
function nextSandbox() {
  const start = vi.spyOn(Sandbox.prototype, 'start')
  onTestFinished(() => start.mockRestore())
  return () => start.mock.contexts[0]
}

async function checkpoint(sandbox) {
  const last = sandbox.save().checkpoint
  sandbox.send({ type: 'checkpoint' })
  await eventually(() => expect(sandbox.save().checkpoint).not.toBe(last))
  return sandbox.save().checkpoint
}

async function crash(sandbox, console) {
  const { snapshots } = console
  process.kill(sandbox.pid, 'SIGKILL')
  await eventually(() => expect(console.snapshots > snapshots || console.farewell !== null).toBe(true))
}

describe('a restart of the server', () => {
  test('brings back the world, the class and all on their screens', async () => {
    const before = await playing(['Ada', 'Bo'])
    const [ada] = before.students
    await ada.press('Step')
    await ada.set('stride', 7)
    ada.values[ada.widget('stride')] = 7
    await before.console.act({ type: 'lock', locked: true })
    await before.console.act({ type: 'speed', speed: 0.25 })
    await before.console.run(`resize-world -7 7 -3 3  crt 1 [ set user "Ada"  set presses 41  pd  jump 1 ]
      set-current-plot "Shared"  plot 3  plot 4  file-open "notes.txt"  file-print "first"
      hubnet-send-override "Ada" turtles "label" [ "mine" ]  hubnet-send-follow "Ada" one-of turtles 2
      hubnet-send-message "Ada" "hello"  __hubnet-make-plot-narrowcast "Own"  set-current-plot "Own"  __hubnet-plot "Ada" 9`)
    await eventually(() => expect([ada.value('Presses'), ada.marks.length]).toEqual(['41', 1]))

    const { room } = await restart(before)
    expect([ada.farewell, before.console.farewell]).toEqual([null, null])
    const [back, console] = await Promise.all([student(room, 'Ada'), teacher(room)])
    const screen = (one) => [
      one.values,
      one.plots,
      one.overrides,
      one.perspective,
      one.messages,
      one.marks,
      one.sequence,
    ]
    expect(screen(back)).toEqual(screen(ada))
    expect([back.turtles('x'), back.view.geometry]).toEqual([ada.turtles('x'), ada.view.geometry])
    expect(back.snapshot.epoch).not.toBe(ada.snapshot.epoch)
    expect(console.state).toMatchObject({ pressed: [console.widget('go')], speed: 0.25, locked: true })
    await expect(student(room, 'Bo', 'not-the-token-of-Bo')).rejects.toMatchObject({ data: { reason: 'name-taken' } })

    await back.act({ type: 'press', widget: back.widget('Step'), sequence: 1 })
    await back.press('Step')
    await eventually(() => expect(back.value('Presses')).toBe('42'))
    expect(await console.report('length filter [ m -> last m = "enter" ] heard')).toBe('2')
    await console.run('file-print "second"')
    expect(await (await asHost(room, routes.file(room.code, 'notes.txt'))).text()).toBe('first\nsecond\n')
  })

  test('keeps an edited model, its widgets, its extensions’ values and its generator', async () => {
    const running = await server()
    const code = 'extensions [ table ] globals [ t ] to startup output-print "started" end'
    const room = await openRoom(running.url, model(code, [slider('n', 0, 9, 1), output()]))
    const console = await teacher(room)
    const draft = await (await asHost(room, routes.draft(room.code))).json()
    const text = draft.text.replace('to startup', 'to-report added report 5 end to startup')
    const body = JSON.stringify({ ...draft, text, run: true })
    await asHost(room, routes.draft(room.code), {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body,
    })
    await console.act({ type: 'set', widget: console.widget('n'), value: 8 })
    await console.run('crt 2  set t table:make  table:put t "k" turtle 1  random-seed 3')
    const nextDraw = await console.report('[ random 1000000 ] of turtle 0')
    await console.run('random-seed 3')

    // While its own server lives, no other may take it.
    const elsewhere = { ...room, url: (await server({ databaseUrl: running.databaseUrl })).url }
    await eventually(() => expect(teacher(elsewhere)).rejects.toMatchObject({ data: { reason: 'unavailable' } }))
    await running.close()
    const again = await teacher(elsewhere)
    expect([again.value('n'), again.state.output]).toEqual([8, 'started\n'])
    expect(await again.report('[ random 1000000 ] of turtle 0')).toBe(nextDraw)
    expect(await again.report('list added table:get t "k"')).toBe('[5 (turtle 1)]')
  })
})

describe('a crash of the model’s process', () => {
  test('loses no press and doubles none, until it has crashed too often', async () => {
    const sandbox = nextSandbox()
    const { room, console, students } = await playing(['Ada'])
    const [ada] = students
    for (let press = 0; press < 3; press++) await ada.press('Step')
    await eventually(() => expect(ada.value('Presses')).toBe('3'))
    await checkpoint(sandbox())
    await ada.press('Step')
    const bo = await student(room, 'Bo')
    await crash(sandbox(), console)
    await ada.press('Step')
    await eventually(() => expect([ada.snapshots, ada.value('Presses'), bo.value('Presses')]).toEqual([2, '5', '0']))
    expect(console.errors[0].message).toMatch(/ended unexpectedly.*last checkpoint/)
    expect(await console.report('count turtles')).toBe('2')

    for (let more = 0; more < 2; more++) await crash(sandbox(), console)
    expect(console.state.pressed).toEqual([])
    for (let more = 0; more < 2; more++) await crash(sandbox(), console)
    const farewell = { reason: 'model-failed', message: expect.stringContaining('5 times in 5 minutes') }
    await eventually(() => expect([console.farewell, ada.farewell]).toEqual([farewell, farewell]))
  })

  test('by code that a student typed leaves the class running', async () => {
    const code = `to startup hubnet-reset end
      to go while [ hubnet-message-waiting? ] [ hubnet-fetch-message  if not hubnet-enter-message? [ run hubnet-message ] ] end`
    const settings = { sandbox: { ...DEFAULT_LIMITS, memoryMb: 200 } }
    const sandbox = nextSandbox()
    const { room, console } = await lesson(model(code, [button('go', 'go', true)], [input('code')]), settings)
    await console.press('go')
    const mallory = await student(room, 'Mallory')
    await checkpoint(sandbox())
    await mallory.set('code', 'loop [ crt 100000 ]')
    await eventually(() => expect(console.errors[0].message).toContain('200 MB'))
    await mallory.set('code', 'crt 3')
    await eventually(async () => expect(await console.report('count turtles')).toBe('3'))
  })
})

describe('the database', () => {
  test('may go away while the class goes on, and is caught up afterwards', async () => {
    const before = await playing(['Ada'])
    const { running, room, console, students } = before
    const name = new URL(running.databaseUrl).pathname.slice(1)
    const admin = (text) => query(new URL('/postgres', running.databaseUrl).href, text)
    await admin(`alter database ${name} allow_connections false`)
    await admin(`select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}'`)
    await student(room, 'Bo')
    await students[0].press('Step')
    await eventually(() => expect([console.state.unsaved, students[0].value('Presses')]).toEqual([true, '1']))
    await admin(`alter database ${name} allow_connections true`)
    await eventually(() => expect(console.state.unsaved).toBe(false))
    expect(await query(running.databaseUrl, 'select listing from rooms')).toMatchObject([{ listing: { students: 2 } }])
  })

  test('refuses the writes of a server that has lost the room, which lets its class go', async () => {
    const { running, room, console, students } = await playing(['Ada'])
    await eventually(async () =>
      expect(await query(running.databaseUrl, 'update rooms set epoch = 9 returning code')).toHaveLength(1),
    )
    // An earlier write may find the room lost first, and then this gets no answer.
    console.socket.emit('action', { type: 'lock', locked: true })
    await eventually(() => expect(students[0].socket.connected).toBe(false))
    expect(students[0].farewell).toBeNull()
    expect((await teacher(room)).state.locked).toBe(false)
  })

  test('is written only where the room has changed', async () => {
    const sandbox = nextSandbox()
    const { console } = await lesson(model(''))
    await console.run('crt 50 [ fd random 5 ]')
    const checkpointed = async () => new Map([['session', (await checkpoint(sandbox())).session]])
    const first = await checkpointed()
    expect(areEmpty(changesBetween(first, await checkpointed()))).toBe(true)
    await console.run('ask turtle 3 [ rt 1 ]')
    expect(areEmpty(changesBetween(first, await checkpointed()))).toBe(false)
  })

  test('ends up with the new parts, whatever it held', () => {
    const bytes = fc.tuple(fc.constantFrom(0, 5, 262_144, 600_000), fc.nat(2)).map(([size, end]) => {
      return new Uint8Array(size).fill(end, size - 3)
    })
    const parts = fc.dictionary(fc.constantFrom('a', 'b'), bytes).map((each) => new Map(Object.entries(each)))
    const apply = (stored, { chunks, emptied, keptOnly }) => [
      ...stored.filter(({ name, chunk }) => {
        const isReplaced = chunks.some((other) => other.name === name && other.chunk === chunk)
        return (keptOnly?.includes(name) ?? true) && !emptied.includes(name) && !isReplaced
      }),
      ...chunks,
    ]
    const summary = (stored) =>
      stored.map(({ name, chunk, bytes }) => [name, chunk, bytes.length, bytes.at(-1)].join()).sort()
    fc.assert(
      fc.property(parts, parts, fc.boolean(), (before, after, isKnown) => {
        const stored = apply(changesBetween(null, before).chunks, changesBetween(isKnown ? before : null, after))
        expect(summary(stored)).toEqual(summary(changesBetween(null, after).chunks))
      }),
    )
  })
})
