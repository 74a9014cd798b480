import { describe, expect, test } from 'vitest'
import { eventually, lesson, student } from './helpers.ts'
import { model } from './models.ts'
import { playing } from './support/class.ts'

describe('playing', () => {
  test('a press reaches the model, and its answer only that student, once', async () => {
    const { students, console } = await playing(['Ada', 'Bo'])
    const [ada, bo] = students
    await ada.press('Step')
    await eventually(() => expect(ada.value('Presses')).toBe('1'))
    await console.run('hubnet-broadcast "News" (list 1.23456 "a" true)')
    await eventually(() => expect(bo.value('News')).toBe('[1.23456 a true]'))
    expect(bo.updates.filter((update) => update.values?.[bo.widget('Presses')])).toHaveLength(1)
    expect(bo.value('Presses')).toBe('0')
  })

  test('every control sends its tag and value', async () => {
    const {
      students: [ada],
      hears,
    } = await playing(['Ada'])
    await ada.set('stride', 4)
    await ada.set('ready?', true)
    await ada.set('side', 2)
    await ada.set('answer', '<b>')
    await ada.act({ type: 'click', widget: 0, x: 1.5, y: 2, down: true })
    await ada.act({ type: 'click', widget: 0, x: 1.5, y: 2, down: false })
    await hears(
      '[[Ada enter] [Ada stride 4] [Ada ready? true] [Ada side 2] [Ada answer <b>] [Ada View [1.5 2]] [Ada Mouse Up [1.5 2]]]',
    )
  })

  test('what the interface could not send is refused', async () => {
    const {
      students: [ada],
      hears,
    } = await playing(['Ada'])
    const receipts = await Promise.all([
      ada.set('stride', 11),
      ada.set('stride', '4'),
      ada.set('side', 4),
      ada.set('answer', 'x'.repeat(10_001)),
      ada.set('Presses', 'x'),
      ada.press('stride'),
      ada.act({ type: 'press', widget: 99 }),
      ada.act({ type: 'command', code: 'clear-all', agentKind: 'observer' }),
      ada.socket.emitWithAck('action', null),
    ])
    expect(receipts.filter((receipt) => receipt.ok)).toEqual([])
    await ada.press('Step')
    await hears('[[Ada enter] [Ada Step false]]')
  })

  test('a flood of presses is cut to a rate, and each one accepted counts', async () => {
    const {
      students: [ada],
    } = await playing(['Ada'])
    const receipts = await Promise.all(Array.from({ length: 900 }, () => ada.press('Step')))
    const accepted = receipts.filter((receipt) => receipt.ok).length
    expect(accepted).toBeLessThan(900)
    await eventually(() => expect(ada.value('Presses')).toBe(String(accepted)))
  })

  test('a late joiner sees what an early one sees', async () => {
    const {
      room,
      console,
      students: [ada],
    } = await playing(['Ada'])
    await console.run(
      'ask turtles [ pd jump 0.01 pu ] set-current-plot "Shared" plot 3 plot 4 set-current-plot "Private" plot 5',
    )
    const bo = await student(room, 'Bo')
    await eventually(() => {
      expect(ada.turtles('who')).toEqual([0, 1])
      expect([bo.turtles('x'), bo.turtles('y'), bo.marks]).toEqual([ada.turtles('x'), ada.turtles('y'), ada.marks])
      for (const one of [ada, bo]) expect(one.plots).toEqual({ Shared: { pen: [3, 4] }, Own: { pen: [] } })
    })
    expect(bo.marks).toHaveLength(1)
  })

  test('a drawing made of many small pictures reaches a late joiner', async () => {
    const { room, console } = await playing([])
    await console.run('export-view "tile.png"  repeat 12 [ import-drawing "tile.png"  display ]')
    const ada = await student(room, 'Ada')
    await eventually(() => expect(ada.marks[0].type).toBe('image'))
  })

  test('a stalled student holds up nobody, and then gets a snapshot instead of the backlog', async () => {
    const { console, students } = await playing(['Ada'])
    const [ada] = students
    const { ws } = ada.socket.io.engine.transport
    await console.run('resize-world -250 250 -250 250')
    ws.pause()
    while (!console.state.students[0]?.slow) {
      expect(console.state.students).not.toContainEqual({ name: 'Ada', connected: false })
      await console.run('ask patches [ set pcolor random-float 140 ] display')
    }
    await console.run('ask patches [ set pcolor red ] display')
    ws.resume()
    await eventually(() => expect(ada.view.patches.numbers.color[0]).toBe(150))
    expect(ada.snapshots).toBeGreaterThan(1)
  })

  test('the teacher switches mirroring off and on', async () => {
    const {
      console,
      students: [ada],
    } = await playing(['Ada'])
    await console.act({ type: 'mirror', view: false, plots: false })
    await eventually(() => expect(ada.snapshot).toMatchObject({ mirrorView: false }))
    expect(ada.snapshot.frame).toEqual({})
    expect(await ada.act({ type: 'click', widget: 0, x: 0, y: 0, down: true })).toMatchObject({ ok: false })
    await console.act({ type: 'mirror', view: true })
    await eventually(() => expect([ada.turtles('who'), ada.value('Presses')]).toEqual([[0], '0']))
  })
})

describe('seats', () => {
  test('a dropped student gets the same seat and screen, and no press counts twice', async () => {
    const {
      room,
      console,
      students: [ada],
      hears,
    } = await playing(['Ada'])
    await ada.press('Step')
    await ada.set('stride', 7)
    ada.socket.disconnect()
    await eventually(() => expect(console.state.students).toEqual([{ name: 'Ada', connected: false }]))
    await console.run('hubnet-send-message "Ada" "while away"')

    const back = await student(room, 'Ada')
    expect([back.sequence, back.value('stride'), back.messages]).toEqual([2, 7, 'while away\n\n'])
    await back.act({ type: 'press', widget: back.widget('Step'), sequence: 1 })
    await back.set('side', 3)
    await hears('[[Ada enter] [Ada Step false] [Ada stride 7] [Ada side 3]]')
    expect(back.value('Presses')).toBe('1')
  })

  test('nobody else can take a seat, but its owner can move to another tab', async () => {
    const {
      room,
      students: [ada],
    } = await playing(['Ada'])
    await expect(student(room, ' Ada ', 'someone-else-0123456789')).rejects.toMatchObject({
      message: '"Ada" is already taken by another user.',
      data: { reason: 'name-taken' },
    })
    await student(room, 'Ada')
    await eventually(() => expect(ada.farewell.reason).toBe('replaced'))
  })

  test('the model hears an exit when a seat expires', async () => {
    const {
      students: [ada],
      hears,
    } = await playing(['Ada'], { graceSeconds: 0.2 })
    ada.socket.disconnect()
    await hears('[[Ada enter] [Ada exit]]')
  })

  test.each([
    ['left', (console, ada) => ada.socket.emit('leave')],
    ['kicked', (console) => console.act({ type: 'kick', name: 'Ada' })],
    ['kicked', (console) => console.type('hubnet-kick-client "Ada"')],
    ['reset', (console) => console.type('hubnet-reset')],
  ])('a seat is freed at once: %s', async (reason, end) => {
    const {
      room,
      console,
      students: [ada],
      hears,
    } = await playing(['Ada'])
    await console.act({ type: 'release', widget: console.widget('go') })
    await eventually(() => expect(console.state.pressed).toEqual([]))
    end(console, ada)
    await eventually(() => expect([ada.farewell.reason, console.state.students]).toEqual([reason, []]))
    await student(room, 'Ada', 'another-token-0123456789')
    await console.press('go')
    await hears('[[Ada enter] [Ada exit] [Ada enter]]')
  })

  test('refusals give their reason', async () => {
    const { room } = await playing(['Ada'], { maxStudents: 1 })
    const plain = await lesson(model(''))
    const reasonOf = (...who) => student(...who).catch((error) => error.data.reason)
    expect(await reasonOf(room, 'Bo')).toBe('room-full')
    expect(await reasonOf(room, '  ')).toBe('bad-request')
    expect(await reasonOf({ ...room, code: 'AAAAAA' }, 'Bo')).toBe('no-room')
    expect(await reasonOf(plain.room, 'Bo')).toBe('not-an-activity')
  })
})

describe('one student’s own screen', () => {
  test('overrides and a perspective last until their agent dies', async () => {
    const {
      room,
      console,
      students: [ada, bo],
    } = await playing(['Ada', 'Bo'])
    await console.run(`hubnet-send-override "Ada" turtles "LABEL" [ who + 10 ]
      hubnet-send-override "Ada" patch -5 5 "pcolor" [ red ]  hubnet-send-follow "Ada" turtle 1 2`)
    const overrides = { 'turtle 0 label': '10', 'turtle 1 label': '11', 'patch 0 pcolor': 15 }
    const perspective = { mode: 'follow', kind: 'turtle', id: 1, radius: 2 }
    await eventually(() => expect([ada.overrides, ada.perspective]).toEqual([overrides, perspective]))
    expect([bo.overrides, bo.perspective]).toEqual([{}, null])

    const back = await student(room, 'Ada')
    expect([back.overrides, back.perspective]).toEqual([overrides, perspective])
    await console.run('ask turtle 1 [ die ]  hubnet-clear-override "Ada" patches "pcolor"')
    await eventually(() => expect([back.overrides, back.perspective]).toEqual([{ 'turtle 0 label': '10' }, null]))
  })

  test('a narrowcast plot is the student’s alone', async () => {
    const {
      console,
      students: [ada, bo],
    } = await playing(['Ada', 'Bo'])
    await console.run(`__hubnet-make-plot-narrowcast "Own"  set-current-plot "Own"  plot 99
      __hubnet-plot "Ada" 1  __hubnet-plot "Ada" 2  __hubnet-plotxy "Bo" 0 7`)
    await eventually(() => expect([ada, bo, console].map(({ plots }) => plots.Own.pen)).toEqual([[1, 2], [7], [99]]))
    await console.run('__hubnet-clear-plot "Ada"')
    await eventually(() => expect(ada.plots.Own.pen).toEqual([]))
  })

  test('messages and dialogs', async () => {
    const {
      console,
      students: [ada, bo],
    } = await playing(['Ada', 'Bo'])
    await console.run(
      'hubnet-broadcast-message "one"  hubnet-send-clear-output "Bo"  __hubnet-send-user-message [ "Bo" ] 2',
    )
    await console.act({ type: 'broadcast', text: 'Listen' })
    await eventually(() => {
      expect(ada.messages).toMatch(/^one\n\n.*<Leader> Listen\n/)
      expect([ada.alerts, bo.alerts, bo.messages.includes('one')]).toEqual([[], ['2'], false])
    })
  })
})
