import { controlRoutes, LOGGERS, parseSegment, routes, ViewMirror } from '@bale/protocol'
import { expect, test } from 'vitest'
import { pseudonymizer } from '../src/rooms/records/pseudonyms.ts'
import { eventually, lesson, server } from './helpers.ts'
import { button, model, monitor, slider } from './models.ts'
import { asHost, playing } from './support/class.ts'

const logOf = async (room, ...form) => (await asHost(room, controlRoutes.log(room.code, ...form))).text()
const eventsOf = async (room) =>
  (await logOf(room, 'jsonl'))
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))

test('the manual’s loggers are off until chosen, and then tell what the teacher and the model do', async () => {
  const widgets = [
    slider('n', 0, 9, 1),
    button('make', 'create-cats 2 ask cat 0 [ create-link-with cat 1 ] clear-turtles'),
  ]
  const { room, console } = await lesson(model('breed [ cats cat ]', widgets))
  await console.run('set n 2')
  expect(await eventsOf(room)).toEqual([])

  await console.act({ type: 'log', loggers: LOGGERS })
  await console.act({ type: 'set', widget: console.widget('n'), value: 5 })
  await console.act({ type: 'speed', speed: 0.5 })
  await console.press('make')
  await console.type('crt', 'turtle')
  await eventually(async () => expect((await eventsOf(room)).at(-1).logger).toBe('code'))
  const draft = await (await asHost(room, routes.draft(room.code))).json()
  const body = JSON.stringify({
    ...draft,
    text: model('breed [ cats cat ]', [...widgets, monitor('cats', 'count cats')]),
    run: true,
  })
  await asHost(room, routes.draft(room.code), { method: 'PUT', headers: { 'content-type': 'application/json' }, body })
  await eventually(async () =>
    expect((await eventsOf(room)).map((event) => Object.values(event).slice(1).join(' '))).toEqual([
      'greens slider changed n 5 0 9 1',
      'globals globals N 5',
      'speed speed 0.5',
      'buttons button make pressed',
      'turtles turtle cat 0 born CATS',
      'turtles turtle cat 1 born CATS',
      'links link link 0 1 born LINKS',
      'links link link 0 1 died LINKS',
      'turtles turtle cat 0 died CATS',
      'turtles turtle cat 1 died CATS',
      'buttons button make released once',
      expect.stringMatching(/^code command center compiled crt T CRT expected/),
      'widgets monitor cats added',
    ]),
  )
  expect((await logOf(room, 'xml')).replace(/>\s+</g, '><')).toMatch(
    /<event logger="org.nlogo.log.Logger.GREENS" timestamp="\d{13}" level="INFO" type="slider"><action>changed<\/action><name>n<\/name><value>5.0<\/value><parameters><min>0.0<\/min><max>9.0<\/max><inc>1.0<\/inc><\/parameters><\/event>/,
  )
})

test('students are told of the log, their text stays text, and it outlasts the room and the server', async () => {
  const { running, room, console, students, hears } = await playing(['=Ada'])
  const [ada] = students
  await console.act({ type: 'log', loggers: ['students', 'globals'] })
  await eventually(() => expect(ada.updates.at(-1).notices.logged).toBe(true))
  await ada.set('answer', '@SUM(A1)<b>')
  await hears('[[=Ada enter] [=Ada answer @SUM(A1)<b>]]')
  await eventually(async () => expect((await eventsOf(room)).at(-1).value).toContain('SUM'))
  await asHost(room, routes.room(room.code), { method: 'DELETE' })
  await running.close()

  const later = { ...room, url: (await server({ databaseUrl: running.databaseUrl })).url }
  expect(await logOf(later, 'csv')).toContain(",students,set,'=Ada,,answer,'@SUM(A1)<b>,")
  expect(await logOf(later, 'xml')).toContain('<value>@SUM(A1)&lt;b&gt;</value>')
  for (const format of ['xml', 'jsonl', 'csv']) {
    const text = await logOf(later, format, true)
    expect([text.includes('Ada'), text.includes('Student 1')]).toEqual([false, true])
  }
  expect((await asHost({ ...later, secret: 'a guess' }, controlRoutes.log(room.code, 'csv'))).status).toBe(403)
})

test('a pseudonym replaces a whole name in any case, and nothing else', () => {
  const disguise = pseudonymizer(['Al', 'Al B.', 'Zoë "Z"'])
  const event = { student: 'Al B.', name: 'Al', value: 'Also AL, al b. and ["Zoë \\"Z\\""]' }
  expect(disguise(event)).toEqual({
    student: 'Student 2',
    name: 'Al',
    value: 'Also Student 1, Student 2 and ["Student 3"]',
  })
})

test('each segment of a recording plays from nothing to where the next begins, until the limit', async () => {
  const { room, console } = await lesson(model('', [monitor('count', 'count turtles')]), {
    maxRecordingMb: 1.5,
    maxLogMb: 0.01,
  })
  const get = (path) => asHost(room, path)
  await console.run('resize-world -150 150 -150 150  reset-ticks')
  await console.act({ type: 'record', on: true })
  await eventually(async () => {
    await console.run('ask patches [ set pcolor random-float 140 ]  crt 1  tick')
    expect(console.state.recording).toMatchObject({ on: false, full: true })
  })
  expect(await console.act({ type: 'record', on: true })).toMatchObject({ ok: false })

  const { segmentStarts, durationMs } = await (await get(controlRoutes.recording(room.code))).json()
  expect(segmentStarts.length).toBeGreaterThan(1)
  const pictureAfter = (steps) => {
    const view = new ViewMirror()
    for (const { update } of steps) if (update.frame?.view) view.apply(update.frame.view)
    return [view.ticks, view.turtles.count, view.patches.numbers.color.join()]
  }
  const segments = []
  for (const index of segmentStarts.keys())
    segments.push(parseSegment(await (await get(controlRoutes.segment(room.code, index))).text()))
  expect(pictureAfter(segments[1].steps.slice(0, 1))).toEqual(pictureAfter(segments[0].steps))
  expect([segments[1].steps[0].timeMs, segments.at(-1).steps.at(-1).timeMs]).toEqual([segmentStarts[1], durationMs])
  expect((await get(controlRoutes.segment(room.code, 99))).status).toBe(404)

  await asHost(room, controlRoutes.recording(room.code), { method: 'DELETE' })
  await eventually(() => expect(console.state.recording).toEqual({ on: false, full: false, seconds: 0 }))
  await console.act({ type: 'log', loggers: ['turtles'] })
  await console.run('crt 20000')
  await eventually(() => expect(console.state.log).toMatchObject({ loggers: [], full: true }))
})
