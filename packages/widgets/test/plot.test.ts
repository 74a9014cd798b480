import { expect, test } from 'vitest'
import { axisTicks, tickText } from '../src/plot/axis.ts'
import { plotScale, traceLine } from '../src/plot/paint-pen.ts'
import { applyPlotUpdate } from '../src/plot/plot-data.ts'

const ranges = { xMin: 0, xMax: 100, yMin: 0, yMax: 100 }

function pen(name: string, keep: number, y: number[], x = y.map((_, index) => index)) {
  const points = { x, y, colors: y.map(() => 0), down: y.map(() => true) }
  return { name, keep, color: 0, mode: 0, interval: 1, inLegend: true, ...points }
}

function traced(line: ReturnType<typeof pen>) {
  const steps: [string, number, number][] = []
  const path = {
    moveTo: (x: number, y: number) => steps.push(['move', x, y]),
    lineTo: (x: number, y: number) => steps.push(['line', x, y]),
  }
  traceLine(path, line, plotScale(ranges, { x: 0, y: 0, width: 100, height: 100 }), 0, line.x.length)
  return steps
}

test('an update keeps some of a pen’s points, appends others, and drops the pens it does not list', () => {
  const update = (...pens: ReturnType<typeof pen>[]) => ({ widget: 0, name: 'plot', ...ranges, pens })
  const first = applyPlotUpdate(undefined, update(pen('a', 0, [1, 2, 3]), pen('b', 0, [9]), pen('a', 0, [7])))
  const second = applyPlotUpdate(first, update(pen('a', 2, [5]), pen('a', 1, [8])))
  expect(second.pens.map(({ y }) => y.join())).toEqual(['1,2,5', '7,8'])
})

test('a line is broken before a point that was plotted with the pen up', () => {
  const line = { ...pen('a', 0, [0, 10, 20, 30]), down: [true, true, false, true] }
  expect(traced(line).map(([step]) => step)).toEqual(['move', 'line', 'move', 'line'])
})

test('a hundred thousand points take few segments, and keep their spikes', () => {
  const y = Array.from({ length: 100_000 }, (_, index) => (index === 54_321 ? 99 : 10 + (index % 3)))
  const steps = traced(
    pen(
      'a',
      0,
      y,
      y.map((_, index) => index / 1000),
    ),
  )
  expect(steps.length).toBeLessThan(1000)
  expect(Math.min(...steps.map(([, , pixel]) => pixel))).toBe(1)
})

test('axes get round values, whatever the range', () => {
  expect(axisTicks(0, 110, 4)).toEqual([0, 50, 100])
  expect(axisTicks(-0.25, 0.35, 6)).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3])
  expect(axisTicks(3, 4.5, 0)).toEqual([3, 4.5])
  expect(axisTicks(5, 5, 4)).toEqual([5])
  expect([0, 0.25, 2500, 25_000, 1.5e6, 1e-7].map(tickText)).toEqual(['0', '0.25', '2500', '25K', '1.5M', '1e-7'])
})
