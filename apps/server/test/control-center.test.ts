import { controlRoutes, routes, STUDENT_NAMESPACE } from '@bale/protocol'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { eventually, openRoom, server, student } from './helpers.ts'
import { activity } from './models.ts'
import { asHost, playing } from './support/class.ts'
import { signUp } from './support/client.ts'

/** A bare socket on the students' namespace, once it has its snapshot. */
function visit({ url }, auth) {
  const socket = io(url + STUDENT_NAMESPACE, { auth, transports: ['websocket'], reconnection: false, forceNew: true })
  onTestFinished(() => void socket.disconnect())
  return new Promise((resolve, reject) => {
    socket.on('snapshot', (snapshot) => resolve({ socket, snapshot })).on('connect_error', reject)
  })
}

const refusalOf = (joining) =>
  joining.then(
    () => 'admitted',
    (error) => error.data.reason,
  )

describe('the teacher', () => {
  test('locks the room, pauses the class and starts over', async () => {
    const { room, console, students, hears } = await playing(['Ada'])
    await console.act({ type: 'lock', locked: true })
    expect(await refusalOf(student(room, 'Bo'))).toBe('room-locked')
    const own = { code: room.code, name: 'Me', token: 'the-token-of-the-teacher' }
    expect(await refusalOf(visit(room, { ...own, secret: 'a guess' }))).toBe('room-locked')
    await visit(room, { ...own, secret: room.secret })

    await console.act({ type: 'pause-input', paused: true })
    await eventually(() => expect(students[0].updates.at(-1).notices.inputPaused).toBe(true))
    const ada = await student(room, 'Ada')
    expect(await ada.press('Step')).toEqual({ ok: false, message: 'The teacher has paused the class.' })
    await console.act({ type: 'pause-input', paused: false })
    await ada.set('side', 2)
    await console.act({ type: 'reset-class' })
    await hears('[[Ada enter] [Me enter] [Ada side 2] [Ada exit] [Me exit]]')
    expect(ada.farewell.reason).toBe('reset')
  })

  test('renames a student, who keeps their turtle, and watches their screen', async () => {
    const { room, console, students } = await playing(['Rude', 'Bo'])
    const [rude] = students
    await rude.press('Step')
    expect(await console.act({ type: 'rename', name: 'Rude', to: 'Bo' })).toMatchObject({ ok: false })
    await console.act({ type: 'rename', name: 'Rude', to: 'Ada' })
    await eventually(() => expect(rude.snapshot.name).toBe('Ada'))
    const back = await student(room, 'Rude')
    await back.press('Step')
    await eventually(() => expect(back.value('Presses')).toBe('2'))
    expect(await console.report('list sort [ user ] of turtles hubnet-clients-list')).toBe('[[Ada Bo] [Ada Bo]]')

    expect(await refusalOf(visit(room, { code: room.code, secret: 'a guess', watch: 'Ada' }))).toBe('forbidden')
    const { socket, snapshot } = await visit(room, { code: room.code, secret: room.secret, watch: 'Ada' })
    expect(snapshot.own.values[back.widget('Presses')]).toBe('2')
    const press = { type: 'press', widget: back.widget('Step'), sequence: 9 }
    expect(await socket.emitWithAck('action', press)).toMatchObject({ ok: false })
  })

  test('renames a student whose name means something in the code by having them join anew', async () => {
    const { console, hears } = await playing(['enter'])
    await console.act({ type: 'rename', name: 'enter', to: 'Ada' })
    await hears('[[enter enter] [enter exit] [Ada enter]]')
  })

  test('lists the rooms whose links they hold', async () => {
    const { room } = await playing(['Ada'])
    const [closed, strangers] = [await openRoom(room.url, activity), await openRoom(room.url, activity)]
    await asHost(closed, routes.room(closed.code), { method: 'DELETE' })
    const body = JSON.stringify({ known: [room, closed, { ...strangers, secret: room.secret }] })
    const reply = await fetch(room.url + controlRoutes.myRooms, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    })
    expect(await reply.json()).toMatchObject([{ code: room.code, title: 'Test', open: true, students: 1 }])
  })

  test('lists their account’s rooms from any device, on any server', async () => {
    const first = await server()
    const [ada, bo] = [await signUp(first.url, 'Ada'), await signUp(first.url, 'Bo')]
    const post = async (url, { headers }, path, body) => {
      const init = { method: 'POST', headers: { ...headers, 'content-type': 'application/json' } }
      return (await fetch(url + path, { ...init, body: JSON.stringify(body) })).json()
    }
    const opened = await post(first.url, ada, routes.rooms, { source: 'sample', path: 'Ring Road.nlogo' })
    await first.close()
    const { url } = await server({ databaseUrl: first.databaseUrl })
    expect(await post(url, ada, controlRoutes.myRooms, { known: [] })).toMatchObject([{ ...opened, open: true }])
    for (const other of [bo, {}]) expect(await post(url, other, controlRoutes.myRooms, { known: [] })).toEqual([])
  })
})

describe('a hostile or slow student', () => {
  test('cannot keep joining under new names, or fill the room with abandoned seats', async () => {
    const { room, console } = await playing([], { maxStudents: 30 })
    const join = (name, token) => visit(room, { code: room.code, name, token })
    const oneDevice = Array.from({ length: 40 }, (_, index) =>
      refusalOf(join(`Again ${index}`, 'one-token-for-every-name')),
    )
    expect(await Promise.all(oneDevice)).toContain('too-many-requests')
    await console.act({ type: 'reset-class' })

    const ghosts = await Promise.all(Array.from({ length: 30 }, (_, index) => student(room, `Ghost ${index}`)))
    for (const { socket } of ghosts) socket.disconnect()
    await eventually(() => expect(console.state.students.filter(({ connected }) => !connected)).toHaveLength(30))
    await student(room, 'Ada')
    await eventually(() => expect(console.state.students.at(-1).name).toBe('Ada'))
    expect(console.state.students).toHaveLength(30)
  })

  test.each([
    ['many messages', (socket) => Array.from({ length: 3000 }, () => socket.emit('noise'))],
    ['large messages', (socket) => Array.from({ length: 20 }, () => socket.emit('noise', 'x'.repeat(400_000)))],
  ])('is cut and kept out for a flood of %s', async (_, flood) => {
    const { room, students } = await playing(['Mallory'])
    flood(students[0].socket)
    await eventually(() => expect(students[0].socket.connected).toBe(false))
    expect(await refusalOf(student(room, 'Mallory'))).toBe('too-many-requests')
  })

  test('is noticed though no buffer is full, and then gets the dialogs that they missed', async () => {
    const { console, students } = await playing(['Ada'])
    const [ada] = students
    const { ws } = ada.socket.io.engine.transport
    ws.pause()
    await eventually(async () => {
      await console.run('ask turtles [ rt 10 ] display')
      expect(console.state.students).toEqual([{ name: 'Ada', connected: true, slow: true }])
    })
    await console.run('__hubnet-send-user-message "Ada" "Your turn"')
    ws.resume()
    await eventually(() => expect([ada.snapshots, ada.alerts]).toEqual([2, ['Your turn']]))
    await eventually(() => expect(console.state.students).toEqual([{ name: 'Ada', connected: true }]))
  })
})
