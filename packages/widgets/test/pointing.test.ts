import { STEPS_PER_PATCH, ViewState } from '@bale/protocol'
import { expect, test } from 'vitest'
import { coordinatesText } from '../src/plot/coordinates.ts'
import { agentsAt } from '../src/view/agents-at.ts'

function world(wraps) {
  const state = new ViewState()
  const bounds = { minPxcor: -5, maxPxcor: 5, minPycor: -5, maxPycor: 5, width: 11, height: 11 }
  state.geometry = { ...bounds, wrapX: wraps, wrapY: wraps, patchSize: 10 }
  state.turtles.resize(3)
  state.turtles.numbers.who.set([0, 1, 2])
  state.turtles.numbers.x.set([5.25, -3, -3].map((x) => x * STEPS_PER_PATCH))
  state.turtles.numbers.size.fill(STEPS_PER_PATCH)
  state.turtles.numbers.hidden.set([0, 0, 1])
  state.links.resize(1)
  state.links.numbers.end2.set([1])
  return state
}

const namesAt = (state, x, y) => agentsAt(state, { x, y }, 0.1).map(({ kind, numbers }) => [kind, ...numbers].join(' '))

test('the pointer finds what is drawn under it, across an edge too, and nothing hidden', () => {
  expect(namesAt(world(true), -5.4, 0)).toEqual(['patch -5 0', 'turtle 0', 'link 0 1'])
  expect(namesAt(world(false), -5.4, 0)).toEqual(['patch -5 0'])
  expect(namesAt(world(true), 1, 0)).toEqual(['patch 1 0'])
  expect(namesAt(world(false), 1, 0)).toEqual(['patch 1 0', 'link 0 1'])
  expect(namesAt(world(false), -3, 0.4)).toEqual(['patch -3 0', 'turtle 1'])
})

test("a plot's coordinates have the digits that a pixel can tell", () => {
  const ranges = { xMin: 0, xMax: 1, yMin: -3000, yMax: 3000 }
  const area = { x: 20, y: 10, width: 300, height: 70 }
  expect(coordinatesText(ranges, area, { x: 120, y: 20 })).toBe('x 0.333, y 2143')
  expect(coordinatesText(ranges, area, { x: 20, y: 80 })).toBe('x 0, y -3000')
  expect(coordinatesText(ranges, area, { x: 19, y: 20 })).toBe('')
})
