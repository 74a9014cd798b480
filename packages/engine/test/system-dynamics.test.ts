import { expect, test } from 'vitest'
import { DIAGRAM_SOURCE, diagramCode } from '../src/system-dynamics.ts'
import { open } from './support/open.ts'

const stock = (name, expression, allowNegative = true) => ({
  type: 'stock',
  x: 0,
  y: 0,
  name,
  expression,
  allowNegative,
})
const variable = (name, expression) => ({ type: 'converter', x: 0, y: 0, name, expression })
const flow = (name, expression, from, to) => ({ type: 'rate', name, expression, from, to, twoWay: false })
const CLOUD = { type: 'reservoir', x: 0, y: 0 }

function openDiagram(figures, dt = 0.5) {
  const model = open('', { changes: { systemDynamics: { dt, figures } } })
  model.run('system-dynamics-setup')
  return model
}

test('every flow is worked out before any stock changes', () => {
  const { run, report } = openDiagram([
    stock('tank', '100'),
    stock('bucket', '0'),
    variable('share', '0.2'),
    flow('leak', 'tank * share ; a comment', 0, 1),
    flow('spill', 'bucket', 1, 5),
    CLOUD,
  ])
  run('repeat 2 [ system-dynamics-go ]')
  expect(report('(list tank bucket ticks)')).toBe('[81 14 1]')
})

test('a stock stops at zero unless it may go negative', () => {
  const { run, report } = openDiagram([
    stock('a', '1', false),
    stock('b', '1'),
    CLOUD,
    flow('x', '10', 0, 2),
    flow('y', '10', 1, 2),
  ])
  run('system-dynamics-go')
  expect(report('list a b')).toBe('[0 -4]')
})

test('stocks with a plain value are set first', () => {
  expect(openDiagram([stock('a', 'z * 2'), stock('z', '3')]).report('a')).toBe('6')
})

test('unfinished elements are left out', () => {
  expect(openDiagram([stock('', '1'), stock('a', ''), variable('v', ''), flow('f', '', 0, 1)]).report('a')).toBe('0')
})

test('an error leads back to its element', () => {
  const figures = [stock('a', '1'), variable('v', 'a + missing')]
  let range
  try {
    openDiagram(figures)
  } catch (error) {
    range = error.range
  }
  expect(range.source).toBe(DIAGRAM_SOURCE)
  expect(diagramCode({ dt: 0.5, figures }).figureAt(range.start)).toBe(1)
})
