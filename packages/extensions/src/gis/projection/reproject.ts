import type { Poll } from '../../common/poll.ts'
import { clipShape } from '../geometry/clip.ts'
import { emptyEnvelope, heightOf, include, widthOf, type Envelope } from '../geometry/envelope.ts'
import { mapShape, Shape } from '../geometry/shape.ts'
import { Raster } from '../raster/raster.ts'
import type { CoordinateSystem } from './coordinate-system.ts'

/** What projecting a point costs, in steps of a plain loop. */
const STEPS_PER_POINT = 50
/** A raster's new envelope is found from a lattice of this many steps each way. */
const PROBES = 180

/** Cut where the new map is torn open, and without what it does not show. */
export function reprojectShape(shape: Shape, from: CoordinateSystem, to: CoordinateSystem, poll: Poll): Shape {
  poll(STEPS_PER_POINT * shape.vertexCount)
  const onGlobe = mapShape(shape, from.toLonLat)
  const parts = to.domain.flatMap((piece) => clipShape(onGlobe, piece).parts)
  return mapShape(new Shape(shape.type, parts), to.fromLonLat)
}

/** About as many cells, square, each from the nearest old one. Null if the new map shows none of it. */
export function reprojectRaster(
  raster: Raster,
  from: CoordinateSystem,
  to: CoordinateSystem,
  poll: Poll,
): Raster | null {
  const envelope = reprojectEnvelope(raster.envelope, from, to)
  if (!(widthOf(envelope) > 0 && heightOf(envelope) > 0)) return null
  const cellSize = Math.sqrt((widthOf(envelope) * heightOf(envelope)) / raster.cells.length)
  const [width, height] = [widthOf(envelope), heightOf(envelope)].map((length) => Math.ceil(length / cellSize))
  envelope.maxX = envelope.minX + width * cellSize
  envelope.maxY = envelope.minY + height * cellSize

  return new Raster(width, height, envelope).fill((x, y) => {
    poll(3 * STEPS_PER_POINT)
    const place = to.toLonLat(x, y)
    // Off the map, an inverse may still give a place; but that place does not lead back here.
    const back = place && to.locate(...place)
    const old = back && Math.abs(back[0] - x) + Math.abs(back[1] - y) < cellSize && from.locate(...place)
    return old ? raster.sampleAt(...old) : NaN
  }, poll)
}

function reprojectEnvelope(envelope: Envelope, from: CoordinateSystem, to: CoordinateSystem): Envelope {
  const result = emptyEnvelope()
  for (let row = 0; row <= PROBES; row++) {
    for (let column = 0; column <= PROBES; column++) {
      const x = envelope.minX + (widthOf(envelope) * column) / PROBES
      const place = from.toLonLat(x, envelope.minY + (heightOf(envelope) * row) / PROBES)
      const position = place && to.locate(...place)
      if (position) include(result, ...position)
    }
  }
  return result
}
