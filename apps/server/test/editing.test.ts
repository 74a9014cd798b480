import { readModel, writeModel } from '@bale/model'
import { routes, transferRoute } from '@bale/protocol'
import { expect, test } from 'vitest'
import { eventually, lesson, student, teacher } from './helpers.ts'
import { activity, button, model, plot } from './models.ts'

function ask({ url, secret }, method, path, body) {
  const type = typeof body === 'string' || body instanceof Uint8Array ? 'application/octet-stream' : 'application/json'
  const headers = { authorization: `Bearer ${secret}`, ...(body && { 'content-type': type }) }
  return fetch(url + path, { method, headers, body: type.endsWith('json') ? JSON.stringify(body) : body })
}

const draftOf = async (room) => (await ask(room, 'GET', routes.draft(room.code))).json()

async function edit(room, change, more = {}) {
  const draft = await draftOf(room)
  const before = readModel(draft.text)
  const text = writeModel({ ...before, ...change(before) }, 'nlogo')
  return (await ask(room, 'PUT', routes.draft(room.code), { ...draft, text, unsaved: true, run: true, ...more })).json()
}

test('a class plays on through a broken edit and a good one, and gets the new screen', async () => {
  const { room, console } = await lesson(activity)
  const [ada, second] = [await student(room, 'Ada'), await teacher(room)]
  await console.press('go')
  await ada.set('stride', 7)
  await ada.press('Step')
  await eventually(() => expect(ada.value('Presses')).toBe('1'))

  const { problem } = await edit(room, ({ code }) => ({ code: code.replace('presses + 1', 'presses + ten') }))
  expect(problem).toMatchObject({
    message: 'Nothing named TEN has been defined.',
    diagnostic: { source: 'Code', line: 14 },
  })
  await ada.press('Step')
  await eventually(() => expect([ada.value('Presses'), second.state.editing.problem]).toEqual(['2', problem]))
  expect([ada.snapshots, second.snapshots]).toEqual([1, 1])

  const reply = await edit(room, ({ code, widgets, clientWidgets }) => ({
    code: code.replace('+ ten', '+ 10'),
    widgets: widgets.toReversed(),
    clientWidgets: clientWidgets.toReversed(),
  }))
  expect(reply).toEqual({ taken: true, revision: 2, unsaved: true, problem: null })
  await eventually(() => expect([ada.snapshots, second.snapshots, console.snapshots]).toEqual([2, 2, 2]))
  expect([ada.widget('Step'), ada.value('stride'), ada.value('Presses')]).toEqual([8, 7, '2'])
  expect(second.state).toMatchObject({ pressed: [second.widget('go')], editing: { revision: 2, problem: null } })
  await ada.press('Step')
  await eventually(() => expect(ada.value('Presses')).toBe('12'))
  expect(await console.report('map [ entry -> item 1 entry ] heard')).toBe('[enter stride Step Step Step]')
})

test('moving a widget needs no snapshot, and recompiling keeps the drawing of a resized world', async () => {
  const { room, console } = await lesson(model('', [button('spin', 'loop [ wait 0.01 ]')]))
  await console.run('resize-world -9 9 -9 9  crt 1 [ pd fd 1 ]  display')
  await edit(room, ({ widgets }) => ({ widgets: widgets.with(1, { ...widgets[1], x: 77 }), info: 'Moved.' }))
  await eventually(() => expect(console.state).toMatchObject({ info: 'Moved.', widgets: [{}, { x: 77 }] }))
  expect(console.snapshots).toBe(1)

  await console.press('spin')
  await edit(room, () => ({ code: 'to-report answer report 42 end' }), { fileName: 'Deep Thought.nlogo' })
  await eventually(() => expect(console.snapshots).toBe(2))
  expect(console.state).toMatchObject({ title: 'Deep Thought', pressed: [] })
  expect([console.marks.map(({ type }) => type), await console.report('answer + max-pxcor')]).toEqual([['line'], '51'])
})

test('an included file reaches the folder only when it compiles, and a draft is kept without running', async () => {
  const { room, console } = await lesson(model(''))
  const including = () => ({ code: '__includes [ "parts/a.nls" ]' })
  const files = async () => (await ask(room, 'GET', routes.files(room.code))).json()
  const broken = await edit(room, including, { includes: { 'parts/a.nls': 'to a\n  oops\nend' } })
  expect(broken.problem.diagnostic).toMatchObject({ source: 'parts/a.nls', line: 2, excerpt: '  oops' })
  expect([await files(), (await draftOf(room)).includes]).toEqual([[], { 'parts/a.nls': 'to a\n  oops\nend' }])

  await edit(room, including, { includes: { 'parts/a.nls': 'to-report a report 1 end' } })
  await edit(room, including, { includes: { 'parts/a.nls': 'to-report a report 2 end' }, run: false })
  expect([await console.report('a'), await files()]).toEqual(['1', [{ path: 'parts/a.nls', size: 24 }]])
  await edit(room, including)
  expect(await console.report('a')).toBe('2')
})

test('an edit that is stale, malformed or not the teacher’s changes nothing', async () => {
  const { room, console } = await lesson(model('to-report a report 1 end'))
  const draft = await draftOf(room)
  const put = (changes, as = room) => ask(as, 'PUT', routes.draft(room.code), { ...draft, run: true, ...changes })
  expect(await (await put({ revision: 5, text: '' })).json()).toMatchObject({ taken: false, revision: 0 })
  expect((await put({}, { ...room, secret: 'guess' })).status).toBe(403)
  expect((await ask({ ...room, secret: 'guess' }, 'GET', routes.draft(room.code))).status).toBe(403)
  expect((await put({ includes: { 'data.csv': '' } })).status).toBe(400)
  expect((await (await put({ fileName: 'a/b' })).json()).message).toContain('without slashes')
  expect(await draftOf(room)).toEqual(draft)
  expect((await (await put({ text: 'Dear diary' })).json()).problem.message).toContain('not a NetLogo model')
  expect(await console.report('a')).toBe('1')
})

test('exports and imports run in the room, and leave no file behind', async () => {
  const { room, console } = await lesson(model('', [plot('A \\ "chart"', 'plot count turtles')]))
  const transfer = (what, name = '', body?) => ask(room, 'POST', transferRoute(room.code, what, name), body)
  await console.run('crt 4  ask patches [ set pcolor red ]  reset-ticks')
  const world = await (await transfer('export-world')).text()
  const view = new Uint8Array(await (await transfer('export-view')).arrayBuffer())
  expect(await (await transfer('export-plot', 'A \\ "chart"')).text()).toContain('"0","4","0","true"')

  await console.run('clear-all')
  await transfer('import-pcolors', 'view.png', view)
  expect(await console.report('list count turtles [ pcolor ] of patch 5 5')).toBe('[0 15]')
  await transfer('import-world', 'saved.csv', world)
  expect(await console.report('count turtles')).toBe('4')

  expect((await (await transfer('import-drawing', '../notes.txt', 'words')).json()).message).toMatch(
    /^Can't import \.\.notes\.txt\./,
  )
  expect((await (await transfer('export-plot', 'none')).json()).message).toBe('no such plot: "none"')
  expect((await transfer('clear-all')).status).toBe(400)
  expect(await (await ask(room, 'GET', routes.files(room.code))).json()).toEqual([])
})

test('with view updates off the world runs on unseen', async () => {
  const { console } = await lesson(model(''))
  await console.act({ type: 'view-updates', on: false })
  await console.run('crt 3  display')
  expect([console.state.viewUpdates, console.view.turtles.count]).toEqual([false, 0])
  await console.act({ type: 'view-updates', on: true })
  await eventually(() => expect(console.view.turtles.count).toBe(3))
})
