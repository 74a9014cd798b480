import { describe, expect, it } from 'vitest'
import { CoordinateSystem, WGS84_TEXT } from '../../src/gis/projection/coordinate-system.ts'
import { open } from '../support/open.ts'
import { box, geoJson, LAND, openMap } from './support.ts'

const projected = (name, parameters, { globe = WGS84_TEXT, unit = 1 } = {}) => {
  const list = Object.entries<number>(parameters).map(([key, value]) => `PARAMETER["${key}",${value}],`)
  return `PROJCS["Test",${globe},PROJECTION["${name}"],${list.join('')}UNIT["Unit",${unit}]]`
}

describe('transformations', () => {
  it.each([
    ['gis:set-world-envelope [0 22 0 11]', '[0 22 -5.5 16.5]'],
    ['gis:set-world-envelope-ds [0 22 0 11]', '[0 22 0 11]'],
    ['gis:set-transformation [0 10 0 5] [0 5 0 5]', '[-11 11 -13.5 8.5]'],
    ['gis:set-transformation-ds [0 10 0 5] [0 5 0 5]', '[-11 11 -5.5 5.5]'],
    ['gis:set-world-envelope [3 3 4 4]', '[-2.5 8.5 -1.5 9.5]'],
  ])('%s', async (command, envelope) => {
    const { run, report } = await open('gis')
    run(`${command} clear-all`)
    expect(report('gis:world-envelope')).toBe(envelope)
  })

  it('fits the first dataset until one is set', async () => {
    const { run, report } = await open('gis', '', { files: { 'a.json': geoJson(['Polygon', [box(0, 0, 22, 22)]]) } })
    expect(() => report('gis:world-envelope')).toThrow('gis:set-world-envelope')
    run('let land gis:load-dataset "a.json"')
    expect(report('gis:envelope-of patch -5 5')).toBe('[0 2 20 22]')
    expect(report('(gis:envelope-union-of [0 1 0 1] [5 6 -1 0] [2 3 4 5])')).toBe('[0 6 -1 5]')
    expect(report('list gis:project-lat-lon 11 13 gis:project-lat-lon 30 0')).toBe('[[1 0] []]')
  })
})

describe('coordinate systems', () => {
  const CLARKE = WGS84_TEXT.replace('6378137,298.257223563', '6378206.4,294.9786982').replaceAll('WGS_1984', 'Clarke')
  const CONE = { standard_parallel_1: 33, standard_parallel_2: 45, latitude_of_origin: 23, central_meridian: -96 }
  const CENTER = { latitude_of_center: 23, longitude_of_center: -96 }
  const ORIGIN = { latitude_of_origin: 23, central_meridian: -96, scale_factor: 1 }
  const OBLIQUE = { ...CENTER, azimuth: 30, rectified_grid_angle: 30, scale_factor: 1 }

  // The worked examples of Snyder's "Map Projections: A Working Manual".
  it.each([
    ['Lambert_Conformal_Conic_2SP', CONE, [-75, 35], [1894410.9, 1564649.5]],
    [
      'Albers_Conic_Equal_Area',
      { ...CENTER, standard_parallel_1: 29.5, standard_parallel_2: 45.5 },
      [-75, 35],
      [1885472.7, 1535925],
    ],
    ['Transverse_Mercator', { central_meridian: -75, scale_factor: 0.9996 }, [-73.5, 40.5], [127106.5, 4484124.4]],
    ['Polyconic', { central_meridian: -96, latitude_of_origin: 30 }, [-75, 40], [1776774.5, 1319657.8]],
  ])('%s gives the published position', (name, parameters, place, position) => {
    const [x, y] = new CoordinateSystem(projected(name, parameters, { globe: CLARKE })).locate(place[0], place[1])!
    expect(Math.hypot(x - position[0], y - position[1])).toBeLessThan(0.2)
  })

  it.each([
    ...['Albers_Conic_Equal_Area', 'Lambert_Conformal_Conic_2SP', 'Equidistant_Conic'].map((name) => [name, CONE]),
    ...['Lambert_Azimuthal_Equal_Area', 'Azimuthal_Equidistant', 'Gnomonic', 'Orthographic', 'Stereographic'].flatMap(
      (name) => [
        [name, CENTER],
        [name, ORIGIN],
      ],
    ),
    ...['Robinson', 'Miller'].map((name) => [name, { longitude_of_center: -96 }]),
    ...['Polyconic', 'Transverse_Mercator'].map((name) => [name, ORIGIN]),
    ['Mercator_1SP', { central_meridian: -96, scale_factor: 1 }],
    ['Cylindrical_Equal_Area', { central_meridian: -96, standard_parallel_1: 30 }],
    ['Oblique_Mercator', OBLIQUE],
    ['hotine_oblique_mercator', OBLIQUE],
  ])('%s is centred where it says, and can be undone (%#)', (name, parameters) => {
    const system = new CoordinateSystem(projected(name, parameters, { unit: 0.3048 }))
    const [lon, lat] = system.toLonLat(...system.locate(-90, 30)!)!
    expect(Math.hypot(lon + 90, lat - 30)).toBeLessThan(1e-3)
    if (name !== 'hotine_oblique_mercator') expect(Math.abs(system.locate(-96, 23)![0])).toBeLessThan(1)
    // A degree of latitude is some 364,000 feet.
    const [[, south], [, north]] = [23, 24].map((latitude) => system.locate(-96, latitude)!)
    expect(Math.abs((north - south) / 364_000 - 1)).toBeLessThan(0.15)
  })

  it('takes a list as it takes text, with its own unit and meridian', async () => {
    const { run, report } = await openMap({})
    run(`gis:set-coordinate-system ["GEOGCS" "Test" ["DATUM" "D" ["SPHEROID" "S" 6378137 298.257]]
      ["PRIMEM" "East" 10] ["UNIT" "Two degrees" ${Math.PI / 90}]]`)
    expect(report('gis:project-lat-lon-from-ellipsoid 4 16 6378137 298.257')).toBe('[3 2]')
  })

  it.each([
    ['EPSG:4326', 'starts with GEOGCS[ or PROJCS['],
    ['GEOGCS["cut', 'malformed'],
    [projected('Dymaxion', {}), 'Cannot read a.prj. The projection "Dymaxion" is not supported.'],
  ])('refuses %s', async (text, message) => {
    const { run } = await open('gis', '', { files: { 'a.prj': text } })
    expect(() => run('gis:load-coordinate-system "a.prj"')).toThrow(message)
  })
})

describe('reprojection', () => {
  async function loaded(system, name, text, more = {}) {
    const model = await openMap({})
    for (const [path, content] of Object.entries({ 'map.prj': system, [name]: text, ...more }))
      model.folder.set(path, Buffer.from(content as string))
    model.run(
      `gis:load-coordinate-system "map.prj" set data gis:load-dataset "${name}" gis:set-world-envelope gis:envelope-of data`,
    )
    return model
  }
  const ORTHOGRAPHIC = projected('Orthographic', { latitude_of_center: 0, longitude_of_center: 0 })

  it('cuts a line where the map is torn open', async () => {
    const { report } = await loaded(
      projected('Mercator_1SP', { central_meridian: 100 }),
      'a.json',
      geoJson([
        'LineString',
        [
          [-90, 0],
          [-70, 0],
        ],
      ]),
    )
    expect(report('map [part -> map [p -> precision first p 1] part] places feature 0')).toBe('[[5.2 5.5] [-5.5 -5.2]]')
  })

  it('leaves out the far side of the globe', async () => {
    const points = geoJson(['Point', [170, 0], { n: 1 }], ['Point', [10, 0], { n: 2 }])
    const { report } = await loaded(ORTHOGRAPHIC, 'a.json', points)
    expect(report('list gis:feature-list-of data gis:project-lat-lon 0 170')).toBe(
      '[[{{gis:VectorFeature ["N":"2.0"]}}] []]',
    )
  })

  it('stores GeoJSON in degrees, and a shapefile as it is', async () => {
    const { run, report, folder } = await loaded(ORTHOGRAPHIC, 'land.json', LAND)
    run('gis:store-dataset data "out.json" gis:store-dataset data "out.shp"')
    const [lon, lat] = JSON.parse(String(folder.get('out.json'))).features[0].geometry.coordinates[0][0]
    expect(Math.hypot(lon + 4.5, lat + 2.5)).toBeLessThan(1e-9)
    expect(report('gis:envelope-of gis:load-dataset "out.shp"')).toBe(report('gis:envelope-of data'))
  })

  it('warps a raster, and has no data off the globe', async () => {
    const rows = Array.from({ length: 18 }, (_, row) =>
      Array.from({ length: 36 }, (_, column) => (row < 9 ? 1 : 3) + Number(column >= 18)).join(' '),
    )
    const grid = `ncols 36 nrows 18 xllcorner -180 yllcorner -90 cellsize 10\n${rows.join('\n')}`
    const { report } = await loaded(ORTHOGRAPHIC, 'a.asc', grid, { 'a.prj': WGS84_TEXT })
    expect(report('map [p -> gis:raster-sample data p] [[-2 2] [2 2] [-2 -2] [2 -2] [5 5]]')).toBe('[1 2 3 4 NaN]')
  })
})
