import { Halt } from '@bale/engine'
import { expect, test } from 'vitest'
import { testCases } from './support/cases.ts'
import { modelText, open } from './support/open.ts'

const files = {
  'sub/Child.nlogo': modelText('globals [ g ]'),
  'sub/Parent.nlogo': modelText('extensions [ ls ] to make ls:create-models 1 "Child.nlogo" end'),
}
const TWO = 'ls:create-models 2 "sub/Child.nlogo"'
const NESTED = 'ls:create-models 1 "sub/Parent.nlogo" ls:ask 0 [ make ]'
const DRAW = '[ [ random 1000000 ] ls:of 0 ] ls:of 0'

testCases(
  'ls',
  [
    [`${TWO} ls:assign 1 g 5 => list [ g ] ls:of ls:models (ls:models ls:with [ g = 5 ])`, '[[0 5] [1]]'],
    [`${TWO} if true [ ls:let n 3 ] ask patch 0 0 [ ls:let n 4 ] => (ls:report 0 [ x -> x + n ] 1)`, /Nothing named N/],
    [`${TWO} if true [ ls:let n 3 ] ask patch 0 0 [ ls:let n 4 ] set a (ls:report 0 [ x -> x + n ] 1) => a`, '4'],
    [
      `${TWO} ls:close 0 => (list ls:model-exists? 0 ls:name-of 1 ls:path-of 1)`,
      '[false "Child.nlogo" "sub/Child.nlogo"]',
    ],
    [`${NESTED} ls:random-seed 1 set a ${DRAW} ls:random-seed 1 => list (a = ${DRAW}) (a = ${DRAW})`, '[true false]'],
    [`${TWO} ls:ask 1 [ error "no" ] => a`, /Model 1 \(Child.nlogo\) encountered an error: no/],
    [`${TWO} (ls:ask 0 [ x -> set g x ] patches) => a`, /cannot pass agents/],
    ['ls:create-models 1 "Missing.nlogo" => a', /Missing.nlogo cannot be found/],
  ],
  { files },
)

test('Halt reaches a loop in a child', async () => {
  const { run, clock } = await open('ls', '', { files })
  run(TWO)
  Object.assign(clock, { step: 30, haltsAtPoll: true })
  expect(() => run('ls:ask 0 [ loop [] ]')).toThrow(Halt)
})

test('the host hears which children to show', async () => {
  const shown = new Map()
  const { run } = await open('ls', '', { files, host: { showChild: (child, title) => shown.set(child, title) } })
  run(`${NESTED} ls:show-all 0`)
  expect([...shown.values()]).toEqual(['Parent.nlogo', 'Child.nlogo'])
  run('ls:hide-all 0')
  expect([...shown.values()]).toEqual([null, null])
})
