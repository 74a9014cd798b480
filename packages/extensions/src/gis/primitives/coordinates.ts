import {
  command,
  fail,
  formatValue,
  isList,
  reporter,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Value,
} from '@bale/engine/extension'
import { regionOf } from '../agent-shapes.ts'
import { heightOf, unionOf, widthOf } from '../geometry/envelope.ts'
import { Transformation } from '../geometry/transformation.ts'
import { loadSystem } from '../load.ts'
import { CoordinateSystem } from '../projection/coordinate-system.ts'
import { locationOf, systemOf, worldBounds, worldEnvelope, type GisContext, type GisState } from '../state.ts'
import { asEnvelope, envelopeList, RasterDataset } from '../values.ts'

/** With one input, the GIS envelope is mapped to the whole world. */
function transformer(inputs: string, scales: 'equal' | 'different', about: string): ExtensionPrimitive<GisState> {
  return command({ inputs, about }, (context, gis: List, world?: List) => {
    const target = world ? asEnvelope(world) : worldBounds(context)
    if (widthOf(target) === 0 || heightOf(target) === 0) fail('The NetLogo envelope must have a width and a height.')
    context.state.transformation = new Transformation(asEnvelope(gis), target, scales)
  })
}

/** `["UNIT" "Meter" 1]` is `UNIT["Meter",1]`. */
function wellKnownText(value: Value): string {
  if (!isList(value)) return typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : formatValue(value)
  const [keyword = '', ...items] = value
  return `${formatValue(keyword)}[${items.map(wellKnownText).join(',')}]`
}

function projectLatLon(context: GisContext, lat: number, lon: number): List {
  const system = systemOf(context)
  const position = system ? system.locate(lon, lat) : [lon, lat]
  return (position && locationOf(context, position[0], position[1])) ?? []
}

export const coordinatePrimitives: ExtensionPrimitives<GisState> = {
  'set-transformation': transformer('list list', 'equal', 'Fits an envelope in GIS space into one in the world.'),
  'set-transformation-ds': transformer(
    'list list',
    'different',
    'Stretches an envelope in GIS space over one in the world.',
  ),
  'set-world-envelope': transformer('list', 'equal', 'Fits an envelope in GIS space into the world.'),
  'set-world-envelope-ds': transformer('list', 'different', 'Stretches an envelope in GIS space over the world.'),
  'world-envelope': reporter({ returns: 'list', about: 'The bounds of the world in GIS space.' }, (context) =>
    envelopeList(worldEnvelope(context)),
  ),
  'envelope-of': reporter(
    {
      inputs: 'any',
      returns: 'list',
      about: 'The bounds in GIS space of a dataset, a feature, an agent or an agentset.',
    },
    (context, value: Value) =>
      envelopeList((value instanceof RasterDataset ? value.raster : regionOf(context, value)).envelope),
  ),
  'envelope-union-of': reporter(
    {
      inputs: 'list*',
      defaultArity: 2,
      minArity: 1,
      returns: 'list',
      effect: 'reads',
      about: 'The smallest envelope that holds all of these.',
    },
    (_, ...envelopes: List[]) => envelopeList(unionOf(envelopes.map(asEnvelope))),
  ),
  'load-coordinate-system': command(
    { inputs: 'string', about: 'Projects the datasets that are loaded from now on into the system of a .prj file.' },
    (context, path: string) => {
      context.state.system = loadSystem(context, path)
    },
  ),
  'set-coordinate-system': command(
    {
      inputs: 'string|list',
      about: 'Projects the datasets that are loaded from now on into a system given as Well-Known Text.',
    },
    ({ state }, system: string | List) => {
      state.system = new CoordinateSystem(typeof system === 'string' ? system : wellKnownText(system))
    },
  ),
  'project-lat-lon': reporter(
    {
      inputs: 'number number',
      returns: 'list',
      about: 'The xcor and ycor of a latitude and longitude; an empty list outside the world.',
    },
    projectLatLon,
  ),
  'project-lat-lon-from-ellipsoid': reporter(
    {
      inputs: 'number number number number',
      returns: 'list',
      about: 'As gis:project-lat-lon, given the radius and inverse flattening of the source. Datums are not shifted.',
    },
    (context, lat: number, lon: number, radius: number) =>
      radius > 0 ? projectLatLon(context, lat, lon) : fail("An ellipsoid's radius must be above 0."),
  ),
}
