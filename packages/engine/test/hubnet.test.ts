import { compileFunction } from 'node:vm'
import { readModel } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { formatValue, TextLog, Workspace } from '../src/index.ts'

const VIEW = 'GRAPHICS-WINDOW 0 0 99 99 -1 -1 10 1 10 1 1 1 0 1 1 1 -5 5 -5 5 1 1 1 ticks 30'.replaceAll(' ', '\n')
const clientWidgets = [
  { type: 'button', label: 'Go' },
  { type: 'monitor', label: 'Score' },
  { type: 'monitor', label: 'Score' },
  { type: 'slider', variable: 'size', min: '0', max: '10', step: '2', value: 4 },
  { type: 'switch', variable: 'on?', on: false },
  { type: 'chooser', variable: 'side', choices: ['left', [1, 2]], selected: 0 },
  { type: 'input', variable: 'note', inputType: 'string', value: '' },
]

function open({ reset = true } = {}) {
  const model = { ...readModel(['', VIEW, '', '', 'NetLogo 6.4.0', ''].join('\n@#$#@#$#@\n')), clientWidgets }
  const clock = { pauses: 0, duringPause() {} }
  const workspace = new Workspace(model, {
    graphics: { setGeometry() {}, draw() {} },
    now: () => clock.pauses * 50,
    poll() {},
    wait() {
      clock.pauses++
      clock.duringPause()
    },
    compileFunction: (parameters, body) => compileFunction(body, parameters),
  })
  if (reset) workspace.command('hubnet-reset')
  const report = (code) => formatValue(workspace.report(code))
  function drain() {
    const heard = []
    while (workspace.hubnet.queue.length > 0) {
      workspace.command('hubnet-fetch-message')
      const { type, source, tag, value } = workspace.hubnet.message
      heard.push(type === 'widget' ? [source, tag, value] : [source, type])
    }
    return heard
  }
  return { hubnet: workspace.hubnet, run: (code) => workspace.command(code), report, drain, clock }
}

describe('the queue', () => {
  test('a listening loop ends after one pause, however fast messages come', () => {
    const { hubnet, run, clock } = open()
    const ada = hubnet.enter('Ada')
    clock.duringPause = () => hubnet.receive(ada, 0, 'Go', false)
    run('repeat 3 [ while [ hubnet-message-waiting? ] [ hubnet-fetch-message ] ]')
    expect([clock.pauses, hubnet.queue.length]).toEqual([3, 0])
  })

  test('an empty queue pauses every time', () => {
    const { run, clock } = open()
    run('repeat 3 [ while [ hubnet-message-waiting? ] [ ] ]')
    expect(clock.pauses).toBe(3)
  })

  test('clear-all and a second reset keep it, and a leaver’s messages stay', () => {
    const { hubnet, run, drain } = open()
    hubnet.receive(hubnet.enter('Ada'), 0, 'Go', false)
    run('clear-all hubnet-reset')
    expect(drain()).toEqual([
      ['Ada', 'enter'],
      ['Ada', 'Go', false],
      ['Ada', 'exit'],
    ])
  })

  test('each send to an absent name queues an exit, but the view primitives do not', () => {
    const { run, drain } = open()
    run(
      'hubnet-send "X" "Score" 1 hubnet-send-message [ "X" ] 1 hubnet-send-watch "X" patch 0 0 hubnet-kick-client "X"',
    )
    expect(drain()).toEqual([
      ['X', 'exit'],
      ['X', 'exit'],
    ])
  })

  test('one client cannot fill it while the model is not listening', () => {
    const { hubnet, drain } = open()
    const [ada, bo] = [hubnet.enter('Ada'), hubnet.enter('Bo')]
    for (let i = 0; i < 10_000; i++) hubnet.receive(ada, 6, 'note', 'x'.repeat(10_000))
    hubnet.receive(bo, 0, 'Go', false)
    const heard = drain()
    expect(heard.length).toBeLessThan(100)
    expect(heard.at(-1)).toEqual(['Bo', 'Go', false])
  })

  test('a robot uses the controls', () => {
    const { run, drain } = open()
    run('__hubnet-robo-client 100 __hubnet-wait-for-messages 20 10000')
    for (const [, tag] of drain().slice(1)) expect(['Go', 'size', 'on?', 'side', 'note']).toContain(tag)
  })
})

describe('errors', () => {
  test.each([
    ['hubnet-fetch-message', 'There is no data waiting.'],
    ['let x hubnet-message-source', 'The data has not been fetched.'],
    [
      '__hubnet-create-client hubnet-fetch-message let x hubnet-message-tag',
      'hubnet-message-tag cannot be used on an enter message. Use hubnet-enter-message? instead.',
    ],
    ['hubnet-send "X" "score" 1', 'score is not a valid tag on the client.'],
    ['hubnet-broadcast "Go" 1', 'Go is not a valid tag on the client.'],
    ['hubnet-broadcast "Score" (list patches)', 'but not patches'],
    ['hubnet-send [ 1 ] "Score" 1', 'HUBNET-SEND expected a string or a list of strings'],
    ['hubnet-send-override "X" patches "color" [ 1 ]', 'you cannot override color'],
    ['__hubnet-make-plot-narrowcast "P"', 'no such plot: "P"'],
    ['__hubnet-wait-for-clients 1 200', 'waited 200ms for 1 clients'],
  ])('%s', (code, message) => {
    expect(() => open().run(code)).toThrow(message)
  })

  test('before a reset a send fails, and a broadcast does nothing', () => {
    const { run, report } = open({ reset: false })
    expect(() => run('hubnet-send "X" "Score" 1')).toThrow('Not logged in. Please use the hubnet-reset command.')
    run('hubnet-broadcast "no such tag" 1')
    expect(report('hubnet-message-waiting?')).toBe('false')
  })
})

describe('a client’s screen', () => {
  test('widgets take what suits them, and echo as NetLogo’s do', () => {
    const { hubnet, run, drain } = open()
    const ada = hubnet.enter('Ada')
    drain()
    run(`repeat 2 [
      hubnet-broadcast "Score" 1.23456  hubnet-broadcast "size" 99  hubnet-broadcast "size" "big"  hubnet-broadcast "on?" true
      hubnet-broadcast "side" [ 1 2 ]  hubnet-broadcast "side" "up"  hubnet-broadcast "note" [ "a" ] ]`)
    expect(ada.takeChanges()).toEqual({ values: { 1: '1.23456', 2: '1.23456', 3: 99, 4: true, 5: [1, 2], 6: '[a]' } })
    expect(drain()).toEqual([
      ['Ada', 'size', 99],
      ['Ada', 'on?', true],
      ['Ada', 'side', [1, 2]],
      ['Ada', 'size', 99],
    ])
    run('hubnet-broadcast "Score" 1.23456')
    expect(ada.takeChanges()).toEqual({})
  })

  test('a value that the student has changed can be put back', () => {
    const { hubnet, run } = open()
    const ada = hubnet.enter('Ada')
    hubnet.receive(ada, 3, 'size', 8)
    run('hubnet-send "Ada" "size" 4')
    expect(ada.takeChanges()).toEqual({ values: { 3: 4 } })
  })

  test('when a student’s value crosses the model’s, the screen ends on the one that the model heard last', () => {
    const { hubnet, run } = open()
    const ada = hubnet.enter('Ada')
    run('hubnet-send "Ada" "size" 6')
    ada.takeChanges()
    hubnet.receive(ada, 3, 'size', 8)
    expect(ada.takeChanges()).toEqual({ values: { 3: 8 } })
    hubnet.receive(ada, 3, 'size', 10)
    expect(ada.takeChanges()).toEqual({})
  })

  test('overrides are evaluated in order with no draw, and resending them sends nothing', () => {
    const { hubnet, run, report } = open()
    const ada = hubnet.enter('Ada')
    const override = 'hubnet-clear-overrides "Ada" hubnet-send-override "Ada" turtles "size" [ who * 2 ]'
    run('cro 3 random-seed 5')
    const undisturbed = report('random 1e9')
    run(`random-seed 5 ${override}`)
    expect(report('random 1e9')).toBe(undisturbed)
    expect(ada.takeChanges().overrides).toEqual([
      { kind: 'turtle', variable: 'size', ids: [0, 1, 2], values: [0, 2, 4] },
    ])
    run(override)
    expect(ada.takeChanges()).toEqual({})
  })
})

test('a text log’s changes add up to its text, which stays bounded', () => {
  const log = new TextLog(10)
  let shown = ''
  for (const step of ['ab', 'send', null, 'cd', 'send', 'x'.repeat(50), 'e', 'send', 'fg', null, 'send', 'h', 'send']) {
    if (step === null) log.clear()
    else if (step !== 'send') log.append(step)
    else {
      const { clear, text } = log.takeChange()
      shown = (clear ? '' : shown) + text
      expect(shown).toBe(log.text)
      expect(shown.length).toBeLessThanOrEqual(20)
    }
  }
})
