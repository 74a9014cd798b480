import { expect, test } from 'vitest'
import { open, plot } from './support/open.ts'

function activity() {
  const model = open('', { widgets: [plot('')], clientWidgets: [plot(''), { type: 'view' }] })
  model.run('hubnet-reset')
  const { hubnet } = model.workspace
  return { ...model, hubnet, ada: hubnet.enter('Ada'), bo: hubnet.enter('Bo') }
}

const pointsOf = ({ count, xs, ys, downs }) => Array.from({ length: count }, (_, i) => [xs[i], ys[i], downs[i]])

test('the narrowcast primitives draw on one client’s copy, and only once the plot is narrowcast', () => {
  const { run, workspace, hubnet, ada, bo } = activity()
  run('__hubnet-plot "Ada" 1')
  expect([ada.plots.size, hubnet.isMirrored('chart')]).toEqual([0, true])

  run(`__hubnet-make-plot-narrowcast "chart"  __hubnet-set-plot-pen-interval "Ada" 2
    __hubnet-plot "Ada" 5  __hubnet-plot-pen-up "Ada"  __hubnet-plot "Ada" 6
    __hubnet-plot-pen-down "Ada"  __hubnet-plot-point "Ada" 9 7  __hubnet-set-plot-pen-mode "Ada" 1`)
  const { pen } = ada.plots.get('chart')
  expect(pointsOf(pen)).toEqual([
    [0, 5, 1],
    [2, 6, 0],
    [9, 7, 1],
  ])
  expect([pen.mode, bo.plots.size, workspace.plots.current.pen.count]).toEqual([1, 0, 0])
  expect(hubnet.isMirrored('chart')).toBe(false)

  run('__hubnet-clear-plot "Ada"  __hubnet-set-histogram-num-bars "Ada" 4')
  expect(ada.plots.get('chart').pen).toMatchObject({ count: 0, interval: 2.5 })
  expect(() => run('__hubnet-set-plot-pen-mode "Ada" 3')).toThrow('3 is not a valid plot pen mode')
})

test('the tags VIEW and ALL PLOTS wipe one client’s drawing and plots', () => {
  const { run, ada, bo } = activity()
  run('__hubnet-make-plot-narrowcast "chart"  __hubnet-plot "Ada" 5')
  run('hubnet-send "Ada" "VIEW" 0  hubnet-send "Ada" "ALL PLOTS" 0')
  expect([ada.takeChanges(), ada.wipesPlots, ada.plots.get('chart').pen.count]).toEqual([
    { clearDrawing: true },
    true,
    0,
  ])
  expect([bo.takeChanges(), bo.wipesPlots]).toEqual([{}, false])
})

test('a model switches mirroring, and talks to itself through a local client', () => {
  const { run, report, hubnet } = activity()
  run('__hubnet-set-view-mirroring false  __hubnet-set-plot-mirroring false')
  expect([hubnet.mirrorView, hubnet.isMirrored('chart')]).toEqual([false, false])
  run('__hubnet-create-client  __hubnet-send-from-local-client "Local 0" "any tag" [ 1 2 ]')
  expect(report('list __hubnet-in-q-size hubnet-clients-list')).toBe('[4 ["Ada" "Bo" "Local 0"]]')
  run('repeat 4 [ hubnet-fetch-message ]  hubnet-kick-all-clients')
  expect(report('(list hubnet-message-tag hubnet-message hubnet-clients-list)')).toBe('["any tag" [1 2] []]')
})
