import { routes } from '@bale/protocol'
import { expect, test } from 'vitest'
import { eventually, lesson } from '../../server/test/helpers.ts'
import { model, slider } from '../../server/test/models.ts'
import { ModelStore } from '../src/workbench/store/model-store.ts'

/** A store on a real room. While `line.isDown`, its requests go unanswered. */
async function storeOf({ url, code, secret }, line = { isDown: false }) {
  async function ask(method, body) {
    if (line.isDown) throw new Error('The line is down.')
    const headers = { authorization: `Bearer ${secret}`, 'content-type': 'application/json' }
    return (await fetch(url + routes.draft(code), { method, headers, body: JSON.stringify(body) })).json()
  }
  const room = { fetchDraft: () => ask('GET'), sendEdit: (edit) => ask('PUT', edit) }
  return new ModelStore(room, await room.fetchDraft())
}

const typeCode = (store, code) => store.type({ model: { ...store.getState().model, code } })
const moveSlider = (store, x) => {
  const { widgets } = store.getState().model
  return store.edit({ widgets: widgets.with(1, { ...widgets[1], x }) })
}

test('each part has its own undo, and undoing back to what was saved is no unsaved work', async () => {
  const { room, console } = await lesson(model('', [slider('n', 0, 10, 1)]))
  const store = await storeOf(room)
  await moveSlider(store, 30)
  typeCode(store, 'to-report a report 1 end')
  expect(await store.run()).toBe(null)
  store.undo('widgets')
  await eventually(() =>
    expect(console.state).toMatchObject({ widgets: [{}, { x: 0 }], editing: { revision: 3, unsaved: true } }),
  )
  expect([await console.report('a'), store.canUndo('widgets'), store.canUndo('code')]).toEqual(['1', false, false])

  store.markSaved(store.getState())
  store.redo('widgets')
  expect(store.getState()).toMatchObject({ unsaved: true, model: { widgets: [{}, { x: 30 }] } })
  store.undo('widgets')
  await store.run()
  await eventually(() => expect(console.state.editing.unsaved).toBe(false))
})

test('two consoles that edit different parts lose neither edit', async () => {
  const { room, console } = await lesson(model('', [slider('n', 0, 10, 1)]))
  const [first, second] = [await storeOf(room), await storeOf(room)]
  typeCode(second, 'to-report a report 2 end')
  await Promise.all([moveSlider(first, 30), second.run()])
  await Promise.all([first.refresh(2), second.refresh(2)])
  for (const store of [first, second]) {
    expect(store.getState()).toMatchObject({
      unsent: false,
      model: { code: 'to-report a report 2 end', widgets: [{}, { x: 30 }] },
    })
  }
  expect(await console.report('a')).toBe('2')
})

test('an edit that cannot be sent is kept, says why, and runs once it can', async () => {
  const { room, console } = await lesson(model(''))
  const line = { isDown: false }
  const store = await storeOf(room, line)
  line.isDown = true
  typeCode(store, 'to-report a report 3 end')
  expect(await store.run()).toEqual({ message: 'The line is down.' })
  expect(store.getState()).toMatchObject({ unsent: true, starting: false })
  line.isDown = false
  await eventually(() => expect(store.getState()).toMatchObject({ unsent: false, sendFailure: '' }))
  expect(await console.report('a')).toBe('3')
})

test('a room that has gone back to an older draft gets the newer work again', async () => {
  const { room, console } = await lesson(model(''))
  const store = await storeOf(room)
  const source = { ...store.getState(), model: { ...store.getState().model, code: 'to-report a report 4 end' } }
  store.recover(source, { source, revision: 9 })
  await store.run()
  expect(await console.report('a')).toBe('4')
})
