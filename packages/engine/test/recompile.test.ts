import { viewOf } from '@bale/model'
import { expect, test } from 'vitest'
import { formatValue, Workspace } from '../src/index.ts'
import { carryOver, needsRecompiling } from '../src/recompile/index.ts'
import { button, monitor, open, plot, slider } from './support/open.ts'

function edit({ workspace: running }, changes) {
  const workspace = new Workspace({ ...running.model, ...changes }, running.runtime.host)
  return {
    ...carryOver(running, workspace),
    workspace,
    run: (commands) => workspace.command(commands),
    report: (reporter) => formatValue(workspace.report(reporter), 'readable'),
  }
}

function withView({ workspace: { model } }, changes) {
  return { widgets: model.widgets.map((widget) => (widget.type === 'view' ? { ...widget, ...changes } : widget)) }
}

const HERD = `globals [ leader ] breed [ cows cow ] cows-own [ milk ] patches-own [ grass ]
to setup  create-cows 20 [ setxy random-xcor random-ycor ]  set leader one-of cows  reset-ticks  end
to go  ask cows [ rt random 90  fd 1  set milk milk + count cows-here  set grass grass + 1 ]  tick  end`

test('a run goes on after an edit exactly as it would have, though every variable has moved', () => {
  const [straight, running] = [open(HERD), open(HERD)]
  for (const model of [straight, running]) model.run('setup repeat 5 [ go ]')
  const code = HERD.replace('globals [', 'breed [ dogs dog ] globals [ spare').replace(/-own \[/g, '-own [ extra')
  const edited = edit(running, { code: code.replace('cows-own [ extra', 'cows-own [ age') })
  for (const model of [straight, edited]) model.run('repeat 5 [ go ]')
  const facts = '(list ticks leader [ (list who xcor milk) ] of cows [ grass ] of patches random 1000000)'
  expect(edited.report(facts)).toBe(straight.report(facts))
  expect(edited.report('(list spare [ age ] of leader count dogs)')).toBe('[0 0 0]')
})

test('a slider keeps its running value, unless the edit gives it one or it is new', () => {
  const running = open('globals [ c ]', { widgets: [slider('a'), slider('b')] })
  running.run('set a 1 set b 2 set c 3')
  const widgets = [slider('c'), slider('b', { value: 9 }), slider('a', { max: '20' }), viewOf(running.workspace.model)]
  expect(edit(running, { code: '', widgets }).report('(list a b c)')).toBe('[1 9 5]')
})

test('a renamed plot and pen keep their points, and take the edited colour and axis', () => {
  const chart = plot('plot ticks * 20')
  const running = open('', { widgets: [chart] })
  running.run('reset-ticks tick tick')
  const renamed = { ...chart, name: 'graph', xMax: 50, pens: [{ ...chart.pens[0], name: 'line', color: -1 }] }
  const edited = edit(running, { widgets: [renamed, viewOf(running.workspace.model)] })
  edited.run('tick')
  const [{ xMax, yMax, pens }] = edited.workspace.plots.all
  expect([...pens[0].ys.subarray(0, pens[0].count)]).toEqual([0, 20, 40, 60])
  expect([...pens[0].colors.subarray(0, pens[0].count)]).toEqual([-1, -1, -1, -1])
  expect([xMax, yMax > 60]).toEqual([50, true])
})

test('new bounds empty the world, and other settings leave alone what the code has resized', () => {
  const running = open('globals [ kept ]')
  running.run('resize-world -2 2 -2 2  crt 3  set kept 7  reset-ticks')
  const facts = '(list max-pxcor patch-size count turtles kept [ count neighbors ] of patch max-pxcor 0)'
  const unwrapped = edit(running, withView(running, { wrapX: false, patchSize: 20 }))
  expect([unwrapped.resized, unwrapped.report(facts)]).toEqual([false, '[2 20 3 7 5]'])
  const resized = edit(running, withView(running, { maxPxcor: 9 }))
  expect([resized.resized, resized.report(facts), resized.workspace.world.ticks]).toEqual([true, '[9 10 0 7 8]', -1])
})

test('only an edit that the engine can see needs recompiling', () => {
  const { model } = open('', { widgets: [button('tick'), monitor('ticks')] }).workspace
  const [first, second, view] = model.widgets
  const needs = (changes) => needsRecompiling(model, { ...model, ...changes })
  expect(needs({ info: 'New', snapToGrid: true, widgets: [{ ...first, x: 50, width: 10 }, second, view] })).toBe(false)
  expect(needs({ widgets: [second, first, view] })).toBe(true)
  expect(needs({ widgets: [first, { ...second, precision: 0 }, view] })).toBe(true)
  expect(needs({ code: ';' })).toBe(true)
})
