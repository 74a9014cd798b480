import { command, reporter, type ExtensionPrimitives, type Value } from '@bale/engine/extension'
import { isEmpty } from '../geometry/envelope.ts'
import { Transformation } from '../geometry/transformation.ts'
import { loadDataset } from '../load.ts'
import { worldBounds, type GisState } from '../state.ts'
import { storeRaster, storeVectors } from '../store.ts'
import { RasterDataset, refuse, VectorDataset } from '../values.ts'

function asEitherDataset(value: Value): VectorDataset | RasterDataset {
  const isDataset = value instanceof VectorDataset || value instanceof RasterDataset
  return isDataset ? value : refuse(value, 'a VectorDataset or a RasterDataset')
}

export const filePrimitives: ExtensionPrimitives<GisState> = {
  'load-dataset': reporter(
    { inputs: 'string', returns: 'any', about: 'The dataset in a shapefile, a GeoJSON file or an ASCII grid.' },
    (context, path: string) => {
      const dataset = loadDataset(context, path)
      const { envelope } = dataset instanceof RasterDataset ? dataset.raster : dataset.region
      if (!isEmpty(envelope))
        context.state.transformation ??= new Transformation(envelope, worldBounds(context), 'equal')
      return dataset
    },
  ),
  'store-dataset': command(
    {
      inputs: 'any string',
      about: 'Writes a raster as an ASCII grid, and features as a shapefile or, if so named, GeoJSON.',
    },
    (context, value: Value, path: string) => {
      const dataset = asEitherDataset(value)
      if (dataset instanceof RasterDataset) storeRaster(context, dataset.raster, path)
      else storeVectors(context, dataset, path)
    },
  ),
  'type-of': reporter(
    { inputs: 'any', returns: 'string', effect: 'reads', about: 'Whether a dataset is "VECTOR" or "RASTER".' },
    (_, value: Value) => (asEitherDataset(value) instanceof RasterDataset ? 'RASTER' : 'VECTOR'),
  ),
}
