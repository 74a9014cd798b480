import { describe, expect, it } from 'vitest'
import { box, geoJson, LAND, openMap } from './support.ts'

const PROPERTIES = { name: 'Zürich "=1+1"', a_long_name_1: 0.1 + 0.2, a_long_name_2: -1e-300 }
const VALUES = 'map [n -> gis:property-value feature 0 n] gis:property-names data'

describe('stored datasets', () => {
  const shapes = [
    ['Point', [1, 2]],
    [
      'MultiPoint',
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [
      'MultiLineString',
      [
        [
          [0, 0],
          [1, 1],
        ],
        [
          [2, 2],
          [3, 3],
          [4, 2],
        ],
      ],
    ],
    [
      'MultiPolygon',
      [
        [box(-5, -5, 5, 5).reverse(), box(-4, -4, 4, 4)],
        [box(-3, -3, 3, 3).reverse(), box(-1, -1, 1, 1)],
      ],
    ],
  ]

  describe.each(['out.shp', 'out.geojson'])('%s', (name) => {
    it.each(shapes)('gives back a %s', async (type, coordinates) => {
      const { run, report } = await openMap({ 'in.json': geoJson([type, coordinates, PROPERTIES], [type, [], {}]) })
      const state = `list ${VALUES} map places gis:feature-list-of data`
      const before = report(state)
      run(`gis:store-dataset data "${name}" set data gis:load-dataset "${name}"`)
      expect(report(state)).toBe(before)
    })
  })

  it('gives a hole to the polygon that holds it, not to one whose box does', async () => {
    const hook = [
      [-3, -3],
      [3, -3],
      [3, 3],
      [2, 3],
      [2, -2],
      [-3, -2],
    ]
    const holder = [
      [-5, -1],
      [1.5, -1],
      [1.5, 5],
      [-5, 5],
    ]
    const { run, report } = await openMap({
      'in.json': geoJson(['MultiPolygon', [[hook], [holder, box(-1, 0, 1, 2)]]]),
    })
    run('gis:store-dataset data "out" set data gis:load-dataset "out.shp"')
    expect(report('map length gis:vertex-lists-of feature 0')).toBe('[7 5 5]')
    expect(report('list gis:intersects? data patch 0 1 gis:intersects? data patch -3 3')).toBe('[false true]')
  })

  it('writes every file of a shapefile, with names that fit', async () => {
    const { run, report, folder } = await openMap({ 'in.json': geoJson(['Point', [1, 2], PROPERTIES]) })
    run('gis:store-dataset data "out" set data gis:load-dataset "out.shp"')
    expect([...folder.keys()].sort()).toEqual(['in.json', 'out.cpg', 'out.dbf', 'out.prj', 'out.shp', 'out.shx'])
    expect(report('gis:property-names data')).toBe('["NAME" "A_LONG_NAM" "A_LONG_N_1"]')
    // In 16-bit words: where the one record starts, and its length.
    expect([100, 104].map((at) => folder.get('out.shx')!.readInt32BE(at))).toEqual([50, 10])
  })

  it('refuses text that a shapefile would cut, and writes nothing', async () => {
    const { run, folder } = await openMap({ 'in.json': geoJson(['Point', [1, 2], { story: 'x'.repeat(255) }]) })
    expect(() => run('gis:store-dataset data "out"')).toThrow("A value of STORY is longer than a shapefile's 254 bytes")
    expect(folder.size).toBe(1)
  })
})

/** A dBase table from its fields, each a name, a type and a width, and its rows as Latin-1 text. */
function table(fields, rows) {
  const header = Buffer.alloc(32 * (fields.length + 1) + 1, 0)
  header.writeUInt32LE(rows.length, 4)
  header.writeUInt16LE(header.length, 8)
  header.writeUInt16LE(rows[0].length, 10)
  fields.forEach(([name, type, width], index) => {
    header.write(name.padEnd(11, '\0') + type, 32 * (index + 1))
    header[32 * (index + 1) + 16] = width
  })
  header[header.length - 1] = 0x0d
  return Buffer.concat([header, Buffer.from(rows.join(''), 'latin1')])
}

describe('shapefiles', () => {
  async function stored() {
    const model = await openMap({ 'land.json': LAND })
    model.run('gis:store-dataset data "a"')
    return { ...model, load: () => model.run('set data gis:load-dataset "a.shp"') }
  }

  it('reads dates, truth values and blanks, and skips deleted rows', async () => {
    const { folder, load, report } = await stored()
    const fields = [
      ['day', 'D', 8],
      ['ok', 'L', 1],
      ['n', 'N', 4],
      ['m', 'F', 4],
    ]
    folder.set('a.dbf', table(fields, ['*20200101F   1   2', ' 20240229Y**** 2.5']))
    load()
    expect(report(`list length gis:feature-list-of data ${VALUES}`)).toBe('[1 ["2024-02-29" true nobody 2.5]]')
  })

  it.each([
    [null, 'Montr\xe9al', 'Montréal'],
    [null, 'Montr\xc3\xa9al', 'Montréal'],
    ['ANSI 1251', '\xcc\xee\xf1\xea\xe2\xe0', 'Москва'],
    ['88592\r\n', '\xa3\xf3d\xbc', 'Łódź'],
    ['OEM', 'Montr\xe9al', 'Montréal'],
  ])('reads text whose code page is %j', async (codePage, bytes, text) => {
    const { folder, load, report } = await stored()
    folder.delete('a.cpg')
    folder.delete('a.dbf')
    if (codePage) folder.set('a.CPG', Buffer.from(codePage))
    folder.set(
      'a.DBF',
      table(
        [['name', 'C', 12]],
        [0, 1].map(() => ` ${bytes.padEnd(12)}`),
      ),
    )
    load()
    expect(report(VALUES)).toBe(`["${text}"]`)
  })

  it.each([
    ['a.shp', (bytes) => bytes.subarray(0, -9), 'Cannot read a.shp. Shape 2 is cut short'],
    ['a.shp', (bytes) => bytes.fill(0xff, 144, 148), 'Shape 1 is cut short or damaged'],
    ['a.shp', () => Buffer.from('version https://example.invalid'), 'It is not a shapefile'],
    ['a.dbf', (bytes) => bytes.subarray(0, -9), 'Cannot read a.dbf. The table is cut short'],
    ['a.dbf', (bytes) => bytes.fill(1, 4, 5), 'It has 2 shapes, but its .dbf file has 1 rows'],
  ])('refuses a damaged %s (%#)', async (name, damage, message) => {
    const { folder, load } = await stored()
    folder.set(name, damage(folder.get(name)))
    expect(load).toThrow(message)
  })
})

it.each([
  ['a.json', '{"type":', 'Cannot read a.json. The JSON is malformed'],
  ['a.json', geoJson(['Point', [0, 0]], ['Polygon', [box(0, 0, 1, 1)]]), 'feature 2 is a polygon among points'],
  ['a.json', geoJson(['LineString', [0, 0]]), 'Feature 1 has coordinates that do not fit a LineString'],
  ['a.tif', '', 'must end in .shp'],
])('refuses %s: %s', async (name, text, message) => {
  await expect(openMap({ [name]: text })).rejects.toThrow(message)
})

it('reads a shapefile with any one byte damaged, or says which file is at fault', async () => {
  const { run, folder } = await openMap({ 'land.json': LAND }, 'to load set data gis:load-dataset "a.shp" end')
  run('gis:store-dataset data "a"')
  const refusals: string[] = []
  for (const bytes of [folder.get('a.shp')!, folder.get('a.dbf')!]) {
    for (const at of bytes.keys()) {
      bytes[at] ^= 0xff
      try {
        run('load')
      } catch (error) {
        refusals.push((error as Error).message)
      }
      bytes[at] ^= 0xff
    }
  }
  expect(refusals.length).toBeGreaterThan(20)
  expect(refusals.filter((message) => !/Cannot read a\.(shp|dbf)\./.test(message))).toEqual([])
})
