import { packColor, ViewState } from '@bale/protocol'
import { expect, test } from 'vitest'
import { Overrides } from '../src/view/overrides.ts'

function twoTurtles() {
  const state = new ViewState()
  state.turtles.resize(2)
  state.turtles.numbers.who.set([4, 9])
  state.turtles.numbers.color.set([150, 150])
  return state
}

test('an override changes what one viewer paints, and not what frames build on', () => {
  const state = twoTurtles()
  const overrides = new Overrides()
  overrides.apply({ kind: 'turtle', variable: 'color', ids: [9, 77], values: [[1, 2, 3], 5] })
  overrides.apply({ kind: 'turtle', variable: 'label', ids: [4], values: ['you'] })
  const { numbers, texts } = overrides.agentsOf(state).turtles
  expect([[...numbers.color], texts.label]).toEqual([
    [150, packColor([1, 2, 3])],
    ['you', ''],
  ])
  expect([...state.turtles.numbers.color]).toEqual([150, 150])

  overrides.apply({ kind: 'turtle', variable: 'color', ids: [9], values: [null] })
  expect([...overrides.agentsOf(state).turtles.numbers.color]).toEqual([150, 150])
})

test('a colour out of range wraps, and a value of the wrong type is ignored', () => {
  const overrides = new Overrides()
  overrides.apply({ kind: 'turtle', variable: 'color', ids: [4, 9], values: [145, 'red'] })
  expect([...overrides.agentsOf(twoTurtles()).turtles.numbers.color]).toEqual([50, 150])
})
