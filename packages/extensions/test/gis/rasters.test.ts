import { describe, expect, it } from 'vitest'
import { openMap } from './support.ts'

const GRID =
  'ncols 4\nnrows 3\nxllcorner -1.5\nyllcorner -1.5\ncellsize 1\nNODATA_value -1\n1 2 3 4\n5 6 7 8\n9 10 11 -1\n'
const CELLS = `to-report cells [r]
  report n-values gis:height-of r [y -> n-values gis:width-of r [x -> gis:raster-value r x y]] end`
const grid = (options = {}) => openMap({ 'grid.asc': GRID }, CELLS, options)

describe('rasters', () => {
  it.each([
    ['list data gis:type-of data', '[{{gis:RasterDataset }} "RASTER"]'],
    ['cells data', '[[1 2 3 4] [5 6 7 8] [9 10 11 NaN]]'],
    ['gis:envelope-of data', '[-1.5 2.5 -1.5 1.5]'],
    ['list gis:minimum-of data gis:maximum-of data', '[1 11]'],
    ['gis:raster-sample data [0.4 0.6]', '2'],
    ['gis:raster-sample data [4 0]', 'NaN'],
    ['gis:raster-sample data patch 1 0', '7'],
    ['gis:raster-sample data [0.5 9 -9 0.5]', '8.666666666666666'],
    ['gis:raster-world-envelope data 1 2', '[-0.5 10.5 -11.5 -0.5]'],
    ['cells gis:create-raster 2 1 [0 1 0 1]', '[[0 0]]'],
    ['cells gis:resample data [-1.5 0.5 0.5 1.5] 4 1', '[[1 1 2 2]]'],
    ['cells gis:convolve data 1 3 [1 0 -1] 1 0', '[[NaN 2 2 NaN] [NaN 2 2 NaN] [NaN 2 NaN NaN]]'],
    ['cells gis:convolve data 2 1 [1 -1] 0 0', '[[-4 -4 -4 -4] [-4 -4 -4 NaN] [NaN NaN NaN NaN]]'],
  ])('%s', async (reporter, expected) => {
    expect((await grid()).report(reporter)).toBe(expected)
  })

  it.each([
    ['NEAREST_NEIGHBOR', 0],
    ['BILINEAR', 8],
    ['BICUBIC', 9],
    ['BICUBIC_2', 10],
  ])('samples half way to a peak by %s', async (method, expected) => {
    const { run, report } = await grid()
    run('set data gis:create-raster 5 1 [-2.5 2.5 -0.5 0.5] gis:set-raster-value data 2 0 16')
    run(`gis:set-sampling-method data "${method.toLowerCase()}" crt 1 [ set xcor 0.5 ]`)
    expect(report('list gis:sampling-method-of data gis:raster-sample data turtle 0')).toBe(`["${method}" ${expected}]`)
  })

  it('knows a new maximum', async () => {
    const { run, report } = await grid()
    expect(report('gis:maximum-of data')).toBe('11')
    run('gis:set-raster-value data 0 0 99')
    expect(report('gis:maximum-of data')).toBe('99')
  })

  it.each([true, false])('puts NaN in patches, in place of whatever they held (optimizing: %s)', async (optimize) => {
    const code = 'to sample ask patches [ set value gis:raster-sample data self ] end'
    const { run, report } = await openMap({ 'grid.asc': GRID }, code, { optimize })
    for (const command of ['gis:apply-raster data value', 'sample']) {
      run(`ask patches [ set value "old" ] ${command}`)
      expect(report('list [value] of patch -1 1 [value] of patch 5 5')).toBe('[1 NaN]')
      expect(report('count patches with [value <= 0 or value >= 0]')).toBe('11')
      expect(report('count patches with [not (value > 0)]')).toBe('110')
    }
    run('set data gis:patch-dataset value')
    expect(report('(list gis:width-of data gis:raster-value data 5 5 gis:envelope-of data)')).toBe(
      '[11 6 [-5.5 5.5 -5.5 5.5]]',
    )
  })

  it.each([
    ['gis:raster-value data 4 0', 'has no cell at 4 0'],
    ['gis:create-raster 1e6 1e6 [0 1 0 1]', 'the limit is'],
    ['gis:create-raster 0 1 [0 1 0 1]', 'at least one column'],
    ['gis:create-raster 1 1 [0 1]', 'a list of four numbers'],
    ['gis:convolve data 3 3 [1] 1 1', 'a kernel of 9 numbers'],
    ['gis:raster-sample data "here"', 'Expected a patch, a turtle'],
    ['gis:patch-dataset color', 'patch variable'],
  ])('refuses %s', async (reporter, message) => {
    const { report } = await grid()
    expect(() => report(reporter)).toThrow(message)
  })

  it('stores cells that are not square, and a real -9999', async () => {
    const { run, report } = await grid()
    run('set data gis:resample data [-1.5 3.5 -1.5 1.5] 5 1 gis:set-raster-value data 0 0 -9999')
    run('gis:store-dataset data "out" set data gis:load-dataset "out.asc"')
    expect(report('list cells data gis:envelope-of data')).toBe('[[[-9999 6 7 8 NaN]] [-1.5 3.5 -1.5 1.5]]')
  })

  it('reads centres, decimal commas and any line ends', async () => {
    const text = '\uFEFFNCOLS 2\rNROWS 1\rXLLCENTER 0\rYLLCENTER 0\rCELLSIZE 0,5\r1,5\t-2e1'
    const { report } = await openMap({ 'a.grd': text }, CELLS)
    expect(report('list cells data gis:envelope-of data')).toBe('[[[1.5 -20]] [-0.25 0.75 -0.25 0.25]]')
  })

  it.each([
    [GRID.replace('cellsize 1\n', ''), 'Cannot read a.asc. Its header lacks cellsize.'],
    [GRID.replace(' 6 ', ' six '), 'Line 8: Expected a number, but found "six".'],
    [`${GRID}13`, 'promises 4 by 3 cells, but it has 13'],
    [GRID.replace('ncols 4', 'ncols 4e7'), 'more than it has'],
  ])('refuses a faulty grid (%#)', async (text, message) => {
    await expect(openMap({ 'a.asc': text })).rejects.toThrow(message)
  })
})
