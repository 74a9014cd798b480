import { describe, expect, it } from 'vitest'
import { open } from '../support/open.ts'

const BREEDS = 'breed [mice mouse] directed-link-breed [arcs arc] undirected-link-breed [edges edge]'
const ENDS = 'map [l -> [list [who] of end1 [who] of end2] of l] sort links'

describe('generators', () => {
  it.each([
    ['ring mice arcs 4', '[[0 1] [1 2] [2 3] [3 0]]'],
    ['star mice edges 3', '[[1 0] [2 0]]'],
    ['star mice edges 1', '[]'],
    ['wheel mice edges 4', '[[0 1] [0 3] [1 2] [1 3] [2 0] [2 3]]'],
    ['wheel-inward mice arcs 4', '[[0 1] [0 3] [1 2] [1 3] [2 0] [2 3]]'],
    ['wheel-outward mice arcs 4', '[[0 1] [1 2] [2 0] [3 0] [3 1] [3 2]]'],
    ['lattice-2d mice edges 2 3 false', '[[0 1] [0 3] [1 2] [1 4] [2 5] [3 4] [4 5]]'],
    ['lattice-2d mice arcs 2 2 true', '[[0 1] [0 2] [1 0] [1 3] [2 0] [2 3] [3 1] [3 2]]'],
    ['random mice arcs 3 1', '[[0 1] [0 2] [1 0] [1 2] [2 0] [2 1]]'],
  ])('%s', async (call, ends) => {
    const { run, report } = await open('nw', BREEDS)
    run(`nw:generate-${call} [ set size 2 ]`)
    expect(report(ENDS)).toBe(ends)
    expect(report('all? turtles [breed = mice and size = 2]')).toBe('true')
  })

  it('wraps a lattice', async () => {
    const { run, report } = await open('nw')
    run('nw:generate-lattice-2d turtles links 4 5 true')
    expect(report('remove-duplicates [count my-links] of turtles')).toBe('[4]')
  })

  it.each([true, false])('gives each node of a small world one long link (wrapping: %s)', async (wraps) => {
    const { run, report } = await open('nw', BREEDS)
    const lengthWith = (exponent) => {
      run(`ca nw:generate-small-world turtles arcs 12 12 ${exponent} ${wraps}`)
      expect(report('count links')).toBe(String(144 + (wraps ? 576 : 528)))
      return Number(report('nw:mean-path-length'))
    }
    expect(lengthWith(0)).toBeLessThan(lengthWith(50))
  })

  it('finds an undirected link from either end, whichever is first', async () => {
    const { run, report } = await open('nw')
    run('nw:generate-ring turtles links 3 ask turtle 0 [ create-link-with turtle 2 ]')
    expect(report('(list count links link 0 2 link 2 0)')).toBe('[3 (link 2 0) (link 2 0)]')
    run('export-world "world.csv" ca import-world "world.csv"')
    expect(report(ENDS)).toBe('[[0 1] [1 2] [2 0]]')
  })

  it('draws as crt does, and shuffles even without a block', async () => {
    const { run, report } = await open('nw')
    const state = 'list map [t -> [list color heading] of t] sort turtles random 1e9'
    run('random-seed 5 nw:generate-ring turtles links 6')
    const generated = report(state)
    run('ca random-seed 5 crt 6 [ fd 0 ]')
    expect(generated).toBe(report(state))
  })

  it.each([
    ['ring turtles edges 2', 'at least 3'],
    ['ring turtle-set turtles edges 5', 'Expected a breed'],
    ['wheel turtles arcs 5', 'an undirected link breed'],
    ['wheel-inward turtles edges 5', 'a directed link breed'],
    ['random turtles edges 5 1.5', 'from 0 to 1'],
    ['watts-strogatz turtles edges 10 5 0', 'less than half'],
    ['preferential-attachment turtles edges 3 3', 'larger than the minimum degree'],
    ['lattice-2d turtles edges 1 5 false', 'at least 2 rows'],
    ['lattice-2d turtles edges 1e6 1e6 false', 'the limit is'],
    ['small-world turtles edges 3 3 -1 false', 'cannot be negative'],
  ])('refuses %s and makes nothing', async (call, message) => {
    const { run, report } = await open('nw', BREEDS)
    expect(() => run(`nw:generate-${call}`)).toThrow(message)
    expect(report('count turtles')).toBe('0')
  })
})
