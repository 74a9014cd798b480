import { readModel, writeModel } from '@bale/model'
import { MAX_AGENT_MONITORS, routes } from '@bale/protocol'
import { expect, test } from 'vitest'
import { eventually, lesson, teacher } from './helpers.ts'
import { model } from './models.ts'

const CODE = 'globals [ tale ] breed [ wolves wolf ] wolves-own [ energy ] directed-link-breed [ roads road ]'

const names = ({ state }) => state.agentMonitors.map(({ name, dead }) => (dead ? `dead ${name}` : name))
const variable = ({ state }, name) => state.agentMonitors[0]?.variables.find((each) => each.name === name)
const set = (console, name, code) =>
  console.act({ type: 'monitor-set', monitor: console.state.agentMonitors[0].id, variable: name, code })
const shows = (console, ...expected) => eventually(() => expect(names(console)).toEqual(expected))

async function editCode({ url, code: joinCode, secret }, code) {
  const headers = { authorization: `Bearer ${secret}` }
  const draft = await (await fetch(url + routes.draft(joinCode), { headers })).json()
  const text = writeModel({ ...readModel(draft.text), code }, 'nlogo')
  const body = JSON.stringify({ ...draft, text, run: true })
  await fetch(url + routes.draft(joinCode), {
    method: 'PUT',
    headers: { ...headers, 'content-type': 'application/json' },
    body,
  })
}

test('monitors keep their agents through an edit, and a dead one never takes up a new turtle', async () => {
  const { room, console } = await lesson(model(CODE, []))
  await console.run('crt 1 inspect turtle 0 clear-all create-wolves 2 [ set energy 4 ]')
  await console.run(
    'ask wolf 0 [ create-road-to wolf 1 ] inspect road 0 1 inspect patch 1 1 inspect wolf 1 inspect wolf 1',
  )
  await shows(console, 'wolf 1', 'patch 1 1', 'road 0 1', 'dead turtle 0')

  await editCode(room, CODE.replace('energy', 'age energy'))
  await eventually(() => expect([variable(console, 'age')?.text, variable(console, 'energy').text]).toEqual(['0', '4']))
  await shows(await teacher(room), 'wolf 1', 'patch 1 1', 'road 0 1', 'dead turtle 0')

  await console.run('ask wolf 1 [ set breed turtles ] stop-inspecting road 0 1 stop-inspecting-dead-agents')
  await shows(console, 'turtle 1', 'patch 1 1')
  expect(variable(console, 'energy')).toBeUndefined()
  await console.run('resize-world 0 0 0 0')
  await shows(console, 'dead turtle 1', 'dead patch 1 1')
  await console.run('resize-world 0 1 0 1')
  await shows(console, 'dead turtle 1', 'patch 1 1')
})

test('monitors are bounded, explain bad input and draw no random numbers', async () => {
  const { console } = await lesson(model(CODE, []))
  await console.run('crt 20 random-seed 7')
  const expected = await console.report('random 1000000')
  await console.run('set tale range 1000000 random-seed 7')
  await console.act({ type: 'inspect', kind: 'observer' })
  await eventually(() => expect(variable(console, 'tale')?.text).toMatch(/^\[0 1 2 .{993}…$/))

  await console.act({ type: 'inspect', kind: 'turtle' })
  await shows(console, '', 'observer')
  for (const [code, message] of [
    ['99', 'There is no turtle 99.'],
    ['"a"', 'who must be a who number or a turtle, not "a".'],
    ['lassie', 'Nothing named LASSIE has been defined.'],
  ]) {
    await set(console, 'who', code)
    await eventually(() => expect(variable(console, 'who').refusal).toEqual({ code, message }))
  }
  await set(console, 'who', 'one-of turtles')
  await eventually(() => expect(names(console)[0]).toMatch(/^turtle \d+$/))
  await set(console, 'label', 'word "a" 1 ; a comment')
  await eventually(() => expect(variable(console, 'label').text).toBe('"a1"'))
  expect(await console.report('random 1000000')).toBe(expected)
  expect(await console.report('count turtles with [ label = "a1" ]')).toBe('1')

  await console.run('ask turtles [ inspect self ]')
  await eventually(() => expect(names(console)).toHaveLength(MAX_AGENT_MONITORS))
  expect(console.state.commandCenter.match(/At most 12 agent monitors/g)).toHaveLength(1)
})

test('a monitor of a 3D model has its third dimension', async () => {
  const flat = readModel(model('', []))
  const widgets = flat.widgets.map((view) => ({ ...view, depth: { minPzcor: -2, maxPzcor: 2, wrapZ: true } }))
  const { console } = await lesson(writeModel({ ...flat, version: 'NetLogo 3D 6.4.0', widgets }, 'nlogo'))
  await console.run('crt 1 [ set zcor 2 ] inspect turtle 0')
  await eventually(() => expect(variable(console, 'zcor')?.text).toBe('2'))
  await console.run('inspect patch 1 0 1')
  await shows(console, 'patch 1 0 1', 'turtle 0')
  await set(console, 'pzcor', '-2')
  await shows(console, 'patch 1 0 -2', 'turtle 0')
  await set(console, 'pzcor', '3')
  await eventually(() => expect(variable(console, 'pzcor').refusal?.message).toBe('There is no patch 1 0 3.'))
})
