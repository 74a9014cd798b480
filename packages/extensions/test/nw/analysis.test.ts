import { Halt } from '@bale/engine'
import type { Link } from '@bale/engine/extension'
import { describe, expect, it } from 'vitest'
import { open } from '../support/open.ts'

const CODE = `
  breed [cars car] links-own [weight]
  to build [count-of-turtles ends]
    ca crt count-of-turtles
    foreach ends [e1 -> ask turtle item 0 e1 [ create-link-with turtle item 1 e1 [ set weight last e1 ] ]]
  end
  to-report sets [clusters] report sort map [c -> (word sort [who] of c)] clusters end
  to-report whos [agents] report map [t -> [who] of t] agents end`

const SQUARE = 'build 4 [[0 1 1] [1 2 1] [0 3 5] [3 2 5]]'

describe('paths', () => {
  it.each([true, false])('follow a weight however it is set (optimizing: %s)', async (optimize) => {
    const { run, report } = await open('nw', CODE, { optimize })
    const way = 'whos [nw:turtles-on-weighted-path-to turtle 2 weight] of turtle 0'
    run(SQUARE)
    expect(report(way)).toBe('[0 1 2]')
    run('ask link 0 1 [ set weight 20 ]')
    expect(report(way)).toBe('[0 3 2]')
    expect(report('[nw:weighted-distance-to turtle 2 "WEIGHT"] of turtle 0')).toBe('10')
    run('ask links [ set label 2 ]')
    expect(report('[nw:weighted-distance-to turtle 2 label] of turtle 0')).toBe('4')
    run('ask links [ set label 3 ]')
    expect(report('[nw:weighted-distance-to turtle 2 label] of turtle 0')).toBe('6')
  })

  it('never go round links of weight 0', async () => {
    const { run, report } = await open('nw', CODE)
    run('build 4 [[0 1 0] [1 2 0] [2 0 0] [2 3 1]]')
    expect(report('max n-values 200 [ [length nw:weighted-path-to turtle 3 weight] of turtle 0 ] <= 3')).toBe('true')
  })

  it.each(['-1', '"far"'])('refuse the weight %s, and name the link', async (weight) => {
    const { run, report } = await open('nw', CODE)
    run(`${SQUARE} ask link 1 2 [ set weight ${weight} ]`)
    expect(() => report('nw:mean-weighted-path-length weight')).toThrow(`WEIGHT of link 1 2 is ${weight}.`)
  })

  it('agree with Floyd and Warshall, whatever was asked before', async () => {
    const { run, report, workspace } = await open('nw', 'directed-link-breed [arcs arc] arcs-own [weight]')
    run('nw:generate-random turtles arcs 25 0.09 ask links [ set weight 1 + random 9 ]')
    const links = workspace.report('[(list [who] of end1 [who] of end2 weight)] of links') as number[][]
    for (const [primitive, weight] of [
      ['', ''],
      ['weighted-', 'weight'],
    ]) {
      const best = Array.from({ length: 25 }, (_, a) => Array.from({ length: 25 }, (_, b) => (a === b ? 0 : Infinity)))
      for (const [a, b, length] of links) best[a][b] = weight ? length : 1
      for (const k of best.keys())
        for (const row of best) for (const b of row.keys()) row[b] = Math.min(row[b], row[k] + best[k][b])
      const ask = `[list nw:${primitive}distance-to b ${weight} nw:${primitive}path-to b ${weight}] of a`
      const rows = workspace.report(
        `[[(sentence [who] of myself who (runresult [[a b] -> ${ask}] myself self))] of turtles] of turtles`,
      ) as [number, number, number | false, Link[] | false][][]
      for (const [a, b, distance, path] of rows.flat()) {
        expect(distance).toBe(best[a][b] === Infinity ? false : best[a][b])
        if (path) expect(path.reduce((at, link) => (link.end1.who === at ? link.end2.who : NaN), a)).toBe(b)
      }
    }
    expect(report('nw:mean-path-length')).toBe('false')
  })

  it('draw once for each hop, and once more for its link', async () => {
    const { run, report } = await open('nw', CODE)
    run('build 3 [[0 1 1] [1 2 1]] random-seed 1 ask turtle 0 [ let way nw:path-to turtle 2 ]')
    const after = report('__random-state')
    run('random-seed 1 repeat 4 [ let item-drawn one-of [0] ]')
    expect(after).toBe(report('__random-state'))
  })

  it('can be halted, and asked again', async () => {
    const { run, report, clock } = await open('nw')
    run('nw:generate-ring turtles links 1001')
    for (const question of ['nw:mean-path-length', '[nw:betweenness-centrality] of turtle 0']) {
      Object.assign(clock, { step: 100, haltsAtPoll: true })
      expect(() => report(question)).toThrow(Halt)
    }
    clock.haltsAtPoll = false
    expect(report('nw:mean-path-length')).toBe('250.5')
  })
})

describe('contexts', () => {
  it('come back after an error, and keep myself', async () => {
    const { run, report } = await open('nw', CODE)
    run(`${SQUARE} carefully [ nw:with-context cars no-links [ error "inside" ] ] []`)
    expect(report('nw:get-context')).toBe('[turtles links]')
    run('ask turtle 0 [ ask turtle 1 [ nw:with-context cars links [ set label myself ] ] ]')
    expect(report('[label] of turtle 1')).toBe('(turtle 0)')
  })

  it('see one turtle leave a breed as another joins', async () => {
    const { run, report } = await open('nw', CODE)
    run(`${SQUARE} nw:set-context cars links ask turtles with [who < 2] [ set breed cars ]`)
    expect(report('sets nw:weak-component-clusters')).toBe('["[0 1]"]')
    run('ask turtle 1 [ set breed turtles ] ask turtle 2 [ set breed cars ]')
    expect(report('sets nw:weak-component-clusters')).toBe('["[0]" "[2]"]')
  })
})

describe('clusters', () => {
  const BOW_TIE = 'build 7 [[0 1] [1 2] [2 0] [2 3] [3 4] [4 2] [4 5]]'

  it('finds bicomponents, bridges and lone turtles included', async () => {
    const { run, report } = await open('nw', CODE)
    run(BOW_TIE)
    expect(report('sets nw:bicomponent-clusters')).toBe('["[0 1 2]" "[2 3 4]" "[4 5]" "[6]"]')
  })

  it('finds the bicomponent of a ring longer than the call stack', async () => {
    const { run, report } = await open('nw')
    run('nw:generate-ring turtles links 20000')
    expect(report('map count nw:bicomponent-clusters')).toBe('[20000]')
  })

  it('finds the cliques that trying every subset finds', async () => {
    const { run, workspace } = await open('nw', CODE)
    run('nw:generate-random turtles links 11 0.6')
    const masks = workspace.report(
      'map [t -> [sum [2 ^ who] of link-neighbors + 2 ^ who] of t] sort turtles',
    ) as number[]
    const common = (set) => masks.reduce((all, mask, who) => ((set >> who) & 1 ? all & mask : all), 2047)
    const expected = Array.from({ length: 2048 }, (_, set) => set).filter((set) => common(set) === set)
    expect(workspace.report('sort map [c -> sum [2 ^ who] of c] nw:maximal-cliques')).toEqual(expected)
  })

  it('measures modularity, and refuses what is no turtle set', async () => {
    const { run, report } = await open('nw', CODE)
    run('build 6 [[0 1] [1 2] [2 0] [3 4] [4 5] [5 3] [2 3]]')
    expect(report('sets nw:louvain-communities')).toBe('["[0 1 2]" "[3 4 5]"]')
    expect(Number(report('nw:modularity nw:louvain-communities'))).toBeCloseTo(5 / 14, 12)
    expect(() => report('nw:modularity [1]')).toThrow('must be a turtle set')
  })
})
