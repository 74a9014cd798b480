import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Plot } from '../../engine/src/plots/plot.ts'
import { PlotFeed } from '../src/child/plot-feed.ts'

function newPlot() {
  const pens = [{ name: 'pen', interval: 1, mode: 0, color: 0, inLegend: true }]
  return new Plot({ name: 'Plot', xMin: 0, xMax: 10, yMin: 0, yMax: 10, autoScaleX: true, autoScaleY: true, pens })
}

test('the changes add up to the whole, through clears and thinning', () => {
  const steps = fc.array(fc.constantFrom('clear', 0, 1, 7, 9000, 25_001), { maxLength: 8 })
  const property = fc.property(steps, (sizes) => {
    const plot = newPlot()
    const feed = new PlotFeed(plot, 0)
    let shown = []
    for (const size of sizes) {
      if (size === 'clear') plot.clear()
      else for (let i = 0; i < size; i++) plot.plotNext((i * 7919) % 101)
      const pen = feed.takeChange()?.pens[0]
      if (pen) shown = shown.slice(0, pen.keep).concat(pen.x)
      expect(shown.join()).toBe(feed.whole().pens[0].x.join())
    }
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('a long pen is thinned, and keeps its spikes', () => {
  const plot = newPlot()
  for (let i = 0; i < 300_000; i++) plot.plotNext(i === 123_457 ? 99 : 1)
  const { x, y } = new PlotFeed(plot, 0).whole().pens[0]
  expect(y.length).toBeLessThanOrEqual(20_000)
  expect(x[y.indexOf(99)]).toBe(123_457)
})

test('a histogram that is redrawn the same is not sent again', () => {
  const plot = newPlot()
  const feed = new PlotFeed(plot, 0)
  const changeAfter = (values) => {
    plot.histogram(values)
    return feed.takeChange()?.pens[0].y
  }
  expect([changeAfter([1, 1, 2]), changeAfter([2, 1, 1]), changeAfter([2])]).toEqual([[2, 1], undefined, [1]])
})
