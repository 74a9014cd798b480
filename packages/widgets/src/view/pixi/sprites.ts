import type { ShapeElement, TurtleShape } from '@bale/model'
import { paintShape } from '@bale/paint'
import type { Texture } from 'pixi.js'
import type { Atlas } from './atlas.ts'

const WHITE = [255, 255, 255]
const GRID_SIZE = 300
/** Sizes share a sprite if they are within one of these steps of a doubling. */
const STEPS_PER_DOUBLING = 4
/** Small shapes are painted at twice their size, which keeps them crisp when they turn. */
const LARGEST_OVERSAMPLED = 48
const LARGEST_SIDE = 512

/** One sprite serves every colour: `tinted` takes the turtle's, and `fixed` goes over it as it is. */
export interface ShapeSprite {
  tinted?: Texture
  fixed?: Texture
  /** The size, in the textures' pixels, at which the shape was painted. */
  size: number
}

export interface GlyphSprite {
  texture: Texture
  /** From the start of the baseline to the texture's middle, and to the next glyph, in device pixels. */
  offsetX: number
  offsetY: number
  advance: number
}

/** Shapes and letters, painted on first use. A getter gives undefined for what is too large or finds no room. */
export class Sprites {
  readonly square: Texture
  /** A white bar between clear edges, which gives a stretched line smooth sides. The bar is half its height. */
  readonly line: Texture

  private readonly shapes = new Map<TurtleShape, Map<number, ShapeSprite | undefined>>()
  private readonly glyphs = new Map<string, Map<string, GlyphSprite | undefined>>()

  /** Empties the atlas and takes it over. */
  constructor(private readonly atlas: Atlas) {
    atlas.clear()
    const { frame } = this.atlas.add(8, 8, (context) => {
      context.fillStyle = 'white'
      context.fillRect(0, 2, 8, 4)
    })!
    this.square = atlas.part(frame.x + 3, frame.y + 3, 2, 2)
    this.line = atlas.part(frame.x + 3, frame.y, 2, 8)
  }

  /** `size` and `lineWidth` are in device pixels. */
  shape(shape: TurtleShape, size: number, lineWidth: number): ShapeSprite | undefined {
    const sizeStep = Math.ceil(Math.log2(size) * STEPS_PER_DOUBLING)
    const lineStep = Math.round(Math.log2(lineWidth) * STEPS_PER_DOUBLING)
    return cached(this.shapes, shape, sizeStep * 1000 + lineStep, () => {
      const oversampling = size <= LARGEST_OVERSAMPLED ? 2 : 1
      const scaled = (step: number): number => oversampling * 2 ** (step / STEPS_PER_DOUBLING)
      return this.paintShapeSprite(shape, scaled(sizeStep), scaled(lineStep))
    })
  }

  glyph(character: string, font: string, resolution: number): GlyphSprite | undefined {
    return cached(this.glyphs, `${resolution} ${font}`, character, () => {
      this.atlas.context.font = font
      const metrics = this.atlas.context.measureText(character)
      const pixels = (length: number): number => Math.ceil(length * resolution) + 1
      const left = pixels(metrics.actualBoundingBoxLeft)
      const top = pixels(metrics.actualBoundingBoxAscent)
      const width = left + pixels(metrics.actualBoundingBoxRight)
      const height = top + pixels(metrics.actualBoundingBoxDescent)
      if (Math.max(width, height) > LARGEST_SIDE) return undefined
      const texture = this.atlas.add(width, height, (context) => {
        context.transform(resolution, 0, 0, resolution, left, top)
        context.fillStyle = 'white'
        context.fillText(character, 0, 0)
      })
      const advance = metrics.width * resolution
      return texture && { texture, offsetX: width / 2 - left, offsetY: height / 2 - top, advance }
    })
  }

  private paintShapeSprite(shape: TurtleShape, size: number, lineWidth: number): ShapeSprite | undefined {
    const side = 2 * Math.ceil((reachOf(shape) * size) / GRID_SIZE + lineWidth + 1)
    if (side > LARGEST_SIDE) return undefined
    const pose = { x: side / 2, y: side / 2, size, heading: 0, color: WHITE, lineWidth }
    const marked = shape.elements.filter((element) => element.marked)
    const sprite: ShapeSprite = { size }
    if (marked.length > 0) {
      sprite.tinted = this.atlas.add(side, side, (context) => paintShape(context, { ...shape, elements: marked }, pose))
    }
    if (marked.length < shape.elements.length) {
      sprite.fixed = this.atlas.add(side, side, (context) => {
        // Marked elements cut holes, through which the tinted texture shows.
        for (const element of shape.elements) {
          context.globalCompositeOperation = element.marked ? 'destination-out' : 'source-over'
          paintShape(context, { ...shape, elements: [element] }, pose)
        }
      })
    }
    return this.atlas.full ? undefined : sprite
  }
}

function cached<Group, Key, Value>(
  groups: Map<Group, Map<Key, Value | undefined>>,
  group: Group,
  key: Key,
  make: () => Value | undefined,
): Value | undefined {
  let values = groups.get(group)
  if (!values) groups.set(group, (values = new Map()))
  if (!values.has(key)) values.set(key, make())
  return values.get(key)
}

/** How far the shape extends from the middle of its grid, along either axis; it may stray outside. */
function reachOf(shape: TurtleShape): number {
  const distances = shape.elements.flatMap(coordinatesOf).map((coordinate) => Math.abs(coordinate - GRID_SIZE / 2))
  return Math.max(0, ...distances)
}

function coordinatesOf(element: ShapeElement): number[] {
  if (element.type === 'polygon') return element.points.flat()
  if (element.type === 'circle')
    return [element.x, element.y, element.x + element.diameter, element.y + element.diameter]
  return [element.x1, element.y1, element.x2, element.y2]
}
