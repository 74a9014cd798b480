import { suffixOf, withFile } from '../common/files.ts'
import { pollOf } from '../common/poll.ts'
import { writeAsciiGrid } from './formats/ascii-grid.ts'
import { writeDbf } from './formats/dbf.ts'
import { writeGeoJson } from './formats/geojson.ts'
import { writeShp } from './formats/write-shp.ts'
import { mapShape } from './geometry/shape.ts'
import type { Raster } from './raster/raster.ts'
import { systemOf, type GisContext } from './state.ts'
import type { VectorDataset } from './values.ts'

export function storeRaster(context: GisContext, raster: Raster, path: string): void {
  const name = ['asc', 'grd'].includes(suffixOf(path)) ? path : `${path}.asc`
  context.writeFile(name, writeAsciiGrid(raster, pollOf(context)))
  storeSystem(context, name.slice(0, -'.asc'.length))
}

export function storeVectors(context: GisContext, dataset: VectorDataset, path: string): void {
  if (['geojson', 'json'].includes(suffixOf(path))) storeGeoJson(context, dataset, path)
  else storeShapefile(context, dataset, path.replace(/\.shp$/i, ''))
}

/** The format holds only longitudes and latitudes. */
function storeGeoJson(context: GisContext, { shapeType, properties, features }: VectorDataset, path: string): void {
  const system = systemOf(context)
  const onGlobe = features.map(({ shape, values }) => {
    context.poll(50 * shape.vertexCount)
    return { shape: system ? mapShape(shape, system.toLonLat) : shape, values }
  })
  context.writeFile(path, writeGeoJson({ type: shapeType, properties, features: onGlobe }, pollOf(context)))
}

function storeShapefile(context: GisContext, { shapeType, properties, features }: VectorDataset, stem: string): void {
  const poll = pollOf(context)
  const rows = features.map((feature) => feature.values)
  const shapes = features.map((feature) => feature.shape)
  // Everything is encoded first, so that a refusal leaves an earlier file whole.
  const dbf = withFile('write', `${stem}.dbf`, () => writeDbf(properties, rows, poll))
  const files = { ...writeShp(shapeType, shapes, poll), dbf, cpg: 'UTF-8' }
  for (const [suffix, content] of Object.entries(files)) context.writeFile(`${stem}.${suffix}`, content)
  storeSystem(context, stem)
}

function storeSystem(context: GisContext, stem: string): void {
  const system = systemOf(context)
  if (system) context.writeFile(`${stem}.prj`, system.text)
}
