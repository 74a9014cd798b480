import { pollOf } from '../common/poll.ts'
import { clipShape, sidesOf } from './geometry/clip.ts'
import { encloses, heightOf, overlaps, widthOf } from './geometry/envelope.ts'
import { mapShape, type Part, type Path, type Shape } from './geometry/shape.ts'
import { Raster } from './raster/raster.ts'
import { transformationOf, worldBounds, worldEnvelope, type GisContext } from './state.ts'

/** In patches. A canvas may draw no caps on a line without length. */
const DOT_LENGTH = 1e-4
const MOST_PIXELS = 16_000_000
const OPAQUE = 255

/** `thickness` is in pixels, and is a point's radius. */
export function drawShapes(context: GisContext, shapes: readonly Shape[], thickness: number, isFilled: boolean): void {
  const { toWorld } = transformationOf(context)
  const { minX, maxX, minY, maxY } = worldBounds(context)
  // Shapes are cut far enough out that the cut is not seen.
  const margin = 1 + Math.abs(thickness) / context.world.geometry.patchSize
  const frame = { minX: minX - margin, maxX: maxX + margin, minY: minY - margin, maxY: maxY + margin }
  for (const whole of shapes) {
    context.poll(20 * whole.vertexCount)
    const placed = mapShape(whole, toWorld)
    if (!overlaps(frame, placed.envelope)) continue
    const shape = encloses(frame, placed.envelope) ? placed : clipShape(placed, sidesOf(frame))
    if (isFilled && shape.type === 'POLYGON') for (const polygon of shape.parts) fill(context, polygon)
    for (const path of shape.paths) {
      if (shape.type === 'POINT') stroke(context, [...path, path[0] + DOT_LENGTH, path[1]], 2 * thickness)
      else if (thickness > 0 || !isFilled || shape.type === 'LINE') stroke(context, path, thickness)
    }
  }
}

function stroke({ world, state: { color } }: GisContext, path: Path, width: number): void {
  for (let at = 2; at < path.length; at += 2) {
    world.draw({
      type: 'line',
      x1: path[at - 2],
      y1: path[at - 1],
      x2: path[at],
      y2: path[at + 1],
      color,
      width,
      erase: false,
    })
  }
}

/** One figure, which goes out to each hole and back the same way. */
function fill({ world, state: { color } }: GisContext, [outer, ...holes]: Part): void {
  const points = outer.concat(holes.flatMap((hole) => hole.concat(outer[0], outer[1])))
  world.draw({ type: 'polygon', points, color, erase: false })
}

/** In greys from black for the lowest value to white for the highest. Cells without data are left clear. */
export function paintRaster(context: GisContext, raster: Raster, transparency: number): void {
  const bounds = worldBounds(context)
  const scale = Math.min(
    context.world.geometry.patchSize,
    Math.sqrt(MOST_PIXELS / (widthOf(bounds) * heightOf(bounds))),
  )
  const [width, height] = [widthOf(bounds), heightOf(bounds)].map((patches) => Math.max(1, Math.round(patches * scale)))
  const picture = new Raster(width, height, worldEnvelope(context))
  picture.fill((x, y) => raster.sampleAt(x, y, 'NEAREST_NEIGHBOR'), pollOf(context))

  const { minimum, maximum } = raster.range()
  const pixels = new Uint8ClampedArray(4 * width * height)
  picture.cells.forEach((value, pixel) => {
    if (Number.isNaN(value)) return
    const at = 4 * pixel
    pixels[at] = pixels[at + 1] = pixels[at + 2] = (OPAQUE * (value - minimum)) / (maximum - minimum)
    pixels[at + 3] = OPAQUE - transparency
  })
  context.world.draw({ type: 'image', bytes: context.host.graphics.encodeImage({ width, height, pixels }, 'png') })
}
