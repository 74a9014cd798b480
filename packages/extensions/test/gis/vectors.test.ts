import { Halt } from '@bale/engine'
import { describe, expect, it } from 'vitest'
import { box, geoJson, LAND, openMap } from './support.ts'

const land = (code = '') => openMap({ 'land.geojson': LAND }, code)
const names = (features) => `map [f -> gis:property-value f "name"] ${features}`

describe('features', () => {
  it.each([
    ['data', '{{gis:VectorDataset }}'],
    ['feature 0', '{{gis:VectorFeature ["NAME":"West"]["PEOPLE":"10.0"]}}'],
    ['gis:centroid-of feature 1', '{{gis:Vertex }}'],
    ['list gis:type-of data gis:shape-type-of data', '["VECTOR" "POLYGON"]'],
    ['gis:property-names data', '["NAME" "PEOPLE"]'],
    ['gis:envelope-of data', '[-4.5 3.55 -2.5 2.5]'],
    ['map length gis:vertex-lists-of feature 0', '[5 5]'],
    ['map [n -> precision n 9] gis:location-of gis:centroid-of feature 1', '[1.9 0]'],
    [names('gis:find-less-than data "people" 50'), '["West"]'],
    [names('gis:find-greater-than data "name" "East"'), '["West"]'],
    [names('gis:find-range data "people" 10 51'), '["East"]'],
    [names('gis:find-features data "name" "*s*t"'), '["West" "East"]'],
    [names('gis:find-features data "name" "Wes*st"'), '[]'],
    [names('gis:find-features data "people" "10.0"'), '["West"]'],
    ['gis:find-one-feature data "name" "North"', 'nobody'],
    ['list gis:property-minimum data "name" gis:property-maximum data "people"', '["East" 50]'],
  ])('%s', async (reporter, expected) => {
    expect((await land()).report(reporter)).toBe(expected)
  })

  it.each([
    ['gis:property-value feature 0 "age"', 'no property called AGE. Its properties are: NAME, PEOPLE.'],
    ['gis:find-less-than data "people" "10"', 'Expected a number for the property PEOPLE'],
    ['gis:feature-list-of 5', 'Expected a VectorDataset'],
    ['gis:location-of feature 0', 'Expected a Vertex'],
    ['gis:intersects? data nobody', 'Expected a VectorDataset, a VectorFeature, an agent'],
    ['gis:have-relationship? data data "T"', 'nine characters'],
    ['gis:relationship-of data list data gis:centroid-of feature 0', 'a mix of points'],
  ])('refuses %s', async (reporter, message) => {
    const { report } = await land()
    expect(() => report(reporter)).toThrow(message)
  })

  it('draws points evenly from a polygon, and none from its hole', async () => {
    const { workspace } = await land()
    const points = workspace.report('n-values 4000 [gis:location-of gis:random-point-inside feature 0]') as number[][]
    expect(points.filter(([x, y]) => x < -4.5 || x > 0.25 || Math.abs(y) > 2.5)).toEqual([])
    expect(points.filter(([x, y]) => Math.abs(x + 3) < 0.5 && Math.abs(y) < 0.5)).toEqual([])
    expect(points.filter(([x]) => x > -2.5).length / 4000).toBeCloseTo(13.75 / 22.75, 1)
  })
})

describe('relations', () => {
  it.each([
    ['gis:intersects? feature 0 feature 1', 'true'],
    ['gis:intersects? data turtle 0', 'false'],
    ['gis:intersects? data turtles', 'true'],
    ['gis:intersects? link 0 1 feature 1', 'true'],
    ['gis:intersects? no-turtles data', 'false'],
    ['gis:contains? feature 1 turtle 1', 'true'],
    ['gis:contains? feature 0 patch 0 0', 'false'],
    ['gis:contains? data patch 0 0', 'true'],
    ['gis:contains? data patch -3 0', 'false'],
    ['gis:contains? data link 0 1', 'false'],
    ['gis:contained-by? data patches', 'true'],
    ['gis:contained-by? (list patch 1 1 turtle 1) feature 1', 'true'],
    ['gis:relationship-of feature 0 feature 1', '"FF2F11212"'],
    ['gis:relationship-of data patch 0 0', '"212FF1FF2"'],
    ['gis:relationship-of no-turtles patch 0 0', '"FFFFFF212"'],
    ['gis:have-relationship? feature 1 turtle 1 "T*****FF*"', 'false'],
    ['gis:have-relationship? feature 1 patch 1 1 "T*****FF*"', 'true'],
    ['sort turtles gis:intersecting data', '[(turtle 1)]'],
    ['map [f -> count patches gis:intersecting f] gis:feature-list-of data', '[42 35]'],
    ['count patches gis:intersecting no-turtles', '0'],
    ['count links gis:intersecting feature 0', '1'],
    ['count patches with [pycor = 0] gis:intersecting feature 1', '5'],
  ])('%s', async (reporter, expected) => {
    const { run, report } = await land()
    // One turtle is in the hole, and the other on the eastern block's edge.
    run('crt 1 [ setxy -3 0 ] crt 1 [ setxy 2 2.5 create-link-with turtle 0 ]')
    expect(report(reporter)).toBe(expected)
  })

  it('finds the patches under many lines by its index as by their matrices', async () => {
    const lines = Array.from({ length: 12 }, (_, n) => [
      'LineString',
      [
        [n - 6.2, Math.sin(n) * 5],
        [Math.cos(n) * 3, n / 3],
        [n - 6, -1],
      ],
    ])
    const { report } = await openMap({ 'lines.json': geoJson(...lines) })
    const slowly =
      'patches with [member? false map [f -> gis:have-relationship? self f "FF*FF****"] gis:feature-list-of data]'
    expect(report('sort patches gis:intersecting data')).toBe(report(`sort ${slowly}`))
    expect(report(`count ${slowly} > 40 and count ${slowly} < 121`)).toBe('true')
  })

  it('agrees with the matrix on shapes that share corners and edges', async () => {
    let seed = 1
    const place = () => [0, 1].map(() => (seed = (seed * 48271) % 2147483647) % 7)
    const triangle = (a = place(), b = place(), c = place()) =>
      (b[0] - a[0]) * (c[1] - a[1]) === (b[1] - a[1]) * (c[0] - a[0]) ? triangle() : [a, b, c]
    const many = (make) => geoJson(...Array.from({ length: 14 }, make))
    const files = {
      'a.json': many(() => ['MultiPoint', [place(), place()]]),
      'b.json': many(() => ['LineString', triangle()]),
      'c.json': many((_, n) => ['Polygon', n === 0 ? [box(0, 0, 6, 6), box(1, 1, 5, 5)] : [triangle()]]),
    }
    const { run, report } = await openMap(files)
    run('set data reduce sentence map [name -> gis:feature-list-of gis:load-dataset word name ".json"] ["a" "b" "c"]')
    const table = (test) => report(`map [a -> map [b -> ${test}] data] data`)
    expect(table('gis:intersects? a b')).toBe(table('not gis:have-relationship? a b "FF*FF****"'))
  })

  it('can be halted', async () => {
    const { run, report, clock } = await land()
    run('resize-world -100 100 -100 100 gis:set-world-envelope gis:envelope-of data')
    Object.assign(clock, { step: 100, haltsAtPoll: true })
    expect(() => report('gis:relationship-of patches data')).toThrow(Halt)
    expect(() => run('gis:apply-coverage data "name" value')).toThrow(Halt)
  })
})

describe('coverage', () => {
  const ROW = 'map [x -> [value] of patch x 0] [-5 -4 -3 0 3 4]'

  it('takes the first feature above the maximum, and NaN below the minimum', async () => {
    const { run, report } = await land()
    expect(report('list gis:coverage-minimum-threshold gis:coverage-maximum-threshold')).toBe('[0.1 0.33]')
    run('gis:apply-coverage data "people" value')
    expect(report(ROW)).toBe('[NaN 10 NaN 10 50 NaN]')
  })

  it('else weighs numbers by area, and takes the text that covers most', async () => {
    const { run, report } = await land()
    run('gis:set-coverage-minimum-threshold 0.01 gis:set-coverage-maximum-threshold 1')
    run('gis:apply-coverage data "people" value')
    expect(report(ROW)).toBe('[NaN 10 NaN 20 50 50]')
    run('gis:apply-coverage data "name" value')
    expect(report(ROW)).toBe('[NaN "West" NaN "West" "East" "East"]')
  })

  it('measures slanted edges exactly', async () => {
    const triangle = [
      'Polygon',
      [
        [
          [-9, -9],
          [9, 9],
          [9, -9],
        ],
      ],
      { v: 1 },
    ]
    const { run, report } = await openMap({ 'a.json': geoJson(triangle, ['Polygon', [box(-9, -9, 9, 9)], { v: 0 }]) })
    run('gis:set-coverage-maximum-threshold 2 gis:apply-coverage data "v" value')
    expect(report('map [p -> [precision value 6] of p] (list patch 2 3 patch 2 2 patch 3 2)')).toBe('[0 0.333333 0.5]')
  })
})

describe('agents', () => {
  it('become datasets with the variables that they all have', async () => {
    const { run, report } = await land('breed [mice mouse] mice-own [age] turtles-own [tag]')
    run(
      'create-mice 1 [ setxy 1 2 set tag [1] ] crt 1 [ set tag 2 create-link-to mouse 0 ] set data gis:turtle-dataset turtles',
    )
    expect(report('list member? "AGE" gis:property-names data places feature 0')).toBe('[false [[[1 2]]]]')
    expect(report('map [f -> gis:property-value f "tag"] gis:feature-list-of data')).toBe('["[1]" "2"]')
    run('set data gis:link-dataset links')
    expect(report('list gis:shape-type-of data places feature 0')).toBe('["LINE" [[[0 0] [1 2]]]]')
  })

  it('are made at points within the world, its far corner included', async () => {
    const points = geoJson(
      ...[
        [5.5, 5.5],
        [9, 0],
        [1, 1],
      ].map((place, n) => ['Point', place, { 'the rank': n, who: 9, color: 'Sky' }]),
    )
    const { run, report } = await openMap({ 'a.json': points }, 'turtles-own [the-rank]')
    run('gis:create-turtles-from-points data turtles')
    expect(report('map [t -> [(list patch-here the-rank color heading)] of t] sort turtles')).toBe(
      '[[(patch 5 5) 0 95 0] [(patch 1 1) 2 95 0]]',
    )
    expect(() => run('gis:create-turtles-from-points-manual data turtles [["who" "age"]]')).toThrow(
      'no variable called AGE',
    )
    expect(() => run('gis:create-turtles-inside-polygon feature 0 turtles 1')).toThrow('Expected a polygon')
  })
})
