import { readModel, writeModel } from '@bale/model'
import { expect, test } from 'vitest'
import { nlogo } from '../../../packages/model/test/fixtures.ts'
import {
  moved,
  whyNotJoin,
  withArrow,
  withCloudDropped,
  withFlowEnds,
  without,
  withUsesRenamed,
} from '../src/workbench/dynamics/diagram-edits.ts'
import { whyNotName } from '../src/workbench/dynamics/figure-names.ts'
import { titleOf } from '../src/workbench/dynamics/figure-words.ts'
import { spotsOf } from '../src/workbench/dynamics/layout.ts'
import { ModelCode } from '../src/workbench/editor/model-code.ts'

const stock = (name, x) => ({ type: 'stock', x, y: 100, name, expression: '1', allowNegative: true })
const FIGURES = [
  stock('a', 200),
  stock('b', 400),
  { type: 'reservoir', x: 20, y: 105 },
  { type: 'rate', from: 2, to: 0, name: 'fill', expression: 'A * rate ; a', twoWay: false },
  { type: 'converter', x: 100, y: 200, name: 'rate', expression: 'length "a" + a' },
  { type: 'binding', from: 4, to: 3 },
  { type: 'binding', from: 0, to: 3 },
]
const titles = (figures) => figures.map((figure) => titleOf(figure, figures)).join(', ')
const endsOf = (figures) => {
  const { from, to } = figures.find(({ type }) => type === 'rate')
  return [from, to].map((end) => figures[end].name ?? 'cloud').join(' > ')
}

test.each([
  ['a flow takes its cloud and links', [3], 'Stock a, Stock b, Variable rate'],
  ['a cloud takes its flow', [2], 'Stock a, Stock b, Variable rate'],
  ['a stock and its flow leave no cloud', [0, 3], 'Stock b, Variable rate'],
  [
    'a stock leaves a cloud for its flow',
    [0],
    'Cloud of fill, Stock b, Cloud of fill, Flow fill, Variable rate, Link from rate to fill',
  ],
  ['the rest keep their ends', [1, 4], 'Stock a, Cloud of fill, Flow fill, Link from a to fill'],
])('deleting: %s', (_, selection, left) => {
  expect(titles(without(FIGURES, selection))).toBe(left)
})

test('a flow is joined to other stocks and clouds, and no idle cloud stays', () => {
  const between = withFlowEnds(FIGURES, 3, { from: 1, to: 0 })
  expect([endsOf(between), between.length]).toEqual(['b > a', 6])
  const reversed = withFlowEnds(FIGURES, 3, { from: 0, to: null })
  expect([endsOf(reversed), reversed.length]).toEqual(['a > cloud', 7])
  expect(endsOf(withCloudDropped(moved(FIGURES, [2], [395, 0]), 2))).toBe('b > a')
  expect(endsOf(withCloudDropped(moved(FIGURES, [2], [195, 0]), 2))).toBe('cloud > a')
})

test('a move stops at the edge, and forgets only the points that it spoils', () => {
  const points = [
    [0, 0],
    [1, 1],
  ]
  const figures = [...FIGURES.with(5, { ...FIGURES[5], points }), { type: 'binding', from: 1, to: 4, points }]
  const after = moved(figures, [0, 3], [-500, 10])
  expect([after[0].x, after[2].x, after[2].y]).toEqual([180, 0, 115])
  expect([after[5].points, after[7].points]).toEqual([undefined, points])
})

test('arrows that make no sense are refused', () => {
  expect(whyNotJoin(FIGURES, 'rate', 0, 1)).toBeNull()
  expect(whyNotJoin(FIGURES, 'rate', 0, 4)).toMatch(/at a stock/)
  expect(whyNotJoin(FIGURES, 'rate', 0, 0)).toMatch(/other than where it starts/)
  expect(whyNotJoin(FIGURES, 'binding', 0, [5, 5])).toMatch(/A link joins/)
  expect(whyNotJoin(FIGURES, 'binding', 4, 3)).toMatch(/already/)
})

test('flows both ways between two stocks are drawn apart', () => {
  const spots = spotsOf(withArrow(withArrow(FIGURES, 'rate', 0, 1), 'rate', 1, 0))
  expect(Math.abs(spots[7].center[1] - spots[8].center[1])).toBeGreaterThan(40)
})

test('a new name reaches the expressions, but not their strings or comments', () => {
  const renamed = withUsesRenamed(FIGURES, 'a', 'tank')
  expect([renamed[3].expression, renamed[4].expression]).toEqual(['tank * rate ; a', 'length "a" + tank'])
})

test.each([
  ['A', null],
  ['tank', null],
  ['B', 'There is already a stock called B.'],
  ['dt', 'dt is already a name in this model.'],
  ['go', 'go is already a name in this model.'],
  ['my tank', expect.stringMatching(/one word/)],
])('the name %s', (name, objection) => {
  const code = new ModelCode({ code: 'to go end', widgets: [], systemDynamics: { dt: 1, figures: FIGURES } })
  expect(whyNotName(code, FIGURES[0], name)).toEqual(objection)
})

test.each(['nlogo', 'nlogox'])('a flow that comes before its cloud survives a .%s file', (format) => {
  const systemDynamics = { dt: 0.5, figures: withFlowEnds(FIGURES, 3, { from: 0, to: null }) }
  const text = writeModel({ ...readModel(nlogo({})), systemDynamics }, format)
  expect(readModel(text).systemDynamics).toEqual(systemDynamics)
})
