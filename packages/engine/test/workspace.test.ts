import { describe, expect, test } from 'vitest'
import { Halt } from '../src/index.ts'
import { button, failureOf, monitor, open, plot, slider } from './support/open.ts'

function passesOf(job, most = 20) {
  let passes = 1
  while (job.runPass() && passes < most) passes++
  return passes
}

describe('a forever button', () => {
  const CODE = 'globals [n] to go set n n + 1 if n >= 3 [ stop ] end to rest end to relay go end'

  test.each([
    ['go', 3],
    ['rest go', 3],
    ['go rest', 20],
    ['relay', 20],
    ['set n n + 1 if n = 2 [ stop ]', 2],
    ['ask patch 0 0 [ go ]', 20],
  ])('with %s makes %i passes', (code, passes) => {
    expect(passesOf(open(CODE, { widgets: [button(code)] }).workspace.startButton(0))).toBe(passes)
  })

  test('of turtles takes in the newly born, and ends when all have stopped', () => {
    const model = open('', { widgets: [button('if size >= 3 [ stop ] set size size + 1', { agentKind: 'turtle' })] })
    const job = model.workspace.startButton(0)
    expect([job.runPass(), job.runPass()]).toEqual([true, true])
    model.run('crt 2')
    expect(passesOf(job)).toBeLessThan(20)
    expect(model.report('[size] of turtles')).toBe('[3 3]')
  })

  test('keeps the clocks of `every` until it is pressed again', () => {
    const { workspace, clock, report } = open('globals [n]', { widgets: [button('every 1 [ set n n + 1 ]')] })
    const job = workspace.startButton(0)
    for (clock.now of [0, 500, 1000, 1500]) job.runPass()
    expect(report('n')).toBe('2')
    workspace.startButton(0).runPass()
    expect(report('n')).toBe('3')
  })
})

describe('widgets', () => {
  test('a monitor rounds, shows N/A for an error, and leaves the main generator alone', () => {
    const { workspace, report } = open('', { widgets: [monitor('pi + random 1'), monitor('ticks')] })
    expect([workspace.monitorText(0), workspace.monitorText(1)]).toEqual(['3.14', 'N/A'])
    expect(report('random 1000')).toBe('983')
  })

  test("a slider's bounds are reporters, and its global takes only numbers", () => {
    const { workspace, run } = open('', { widgets: [slider('speed', { max: 'count patches' })] })
    expect(workspace.sliderBounds(0)).toEqual({ min: 0, max: 121, step: 1 })
    run('set speed 500 clear-all')
    expect(workspace.getGlobal('Speed')).toBe(500)
    expect(failureOf(() => run('set speed "fast"'))).toMatch(/^Value must be a number\./)
  })

  test('plot code has its own generator, and an `every` in it always fires', () => {
    const { workspace, run, report } = open('', { widgets: [plot('every 5 [ plot random 10 ]')] })
    run('reset-ticks tick tick')
    expect(workspace.plots.all[0].pens[0].count).toBe(3)
    expect(report('random 1000')).toBe('983')
  })

  test('an error in plot code is kept on the plot, and the model goes on', () => {
    const { workspace, run } = open('', { widgets: [plot('plot 1 / ticks')] })
    run('reset-ticks')
    expect(workspace.plots.all[0].error).toBe('Division by zero.')
  })

  test('a host may have the model open with a faulty widget out of order', () => {
    const errors = []
    const widgets = [monitor('oops'), button('oops'), button('crt 1', { forever: false })]
    const { workspace, report } = open('', { widgets, onWidgetError: (error) => errors.push(error.range.source) })
    expect(errors).toEqual(['widget:0:code', 'widget:1:code'])
    expect(workspace.monitorText(0)).toBe('N/A')
    expect(() => workspace.startButton(1)).toThrow('Nothing named OOPS has been defined.')
    workspace.startButton(2).runPass()
    expect(report('count turtles')).toBe('1')
  })

  test('a compile error names the widget', () => {
    expect(() => open('', { widgets: [monitor('1'), button('oops')] })).toThrow(
      expect.objectContaining({ range: { source: 'widget:1:code', start: 0, end: 4 } }),
    )
  })
})

test.each([
  'loop []',
  'while [true] []',
  'repeat 1e15 []',
  'crt 1 [ fd 1e15 ]',
  'loop [ carefully [ loop [] ] [] ]',
  'ask patches [ set pcolor spin ]',
  'ask-concurrent patches [ loop [] ]',
  'ask-concurrent patches [ loop [ set pcolor red ] ]',
  'fork 100',
  'show random-poisson 1e15',
  'run "loop []"',
])('Halt stops %s and keeps the world', (commands) => {
  const model = open(
    'globals [g] to fork [n] if n > 0 [ fork n - 1 fork n - 1 ] end to-report spin while [true] [] end',
  )
  Object.assign(model.clock, { step: 50, haltsAtPoll: true })
  expect(() => model.run(`set g 7 ${commands}`)).toThrow(Halt)
  model.clock.haltsAtPoll = false
  expect(model.report('g')).toBe('7')
})
