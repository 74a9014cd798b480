// Lets Pixi run under a content security policy that forbids eval.
import 'pixi.js/unsafe-eval'
import type { Box, LinkShape, TurtleShape } from '@bale/model'
import { indicatorPose, isPlain, type LinkPose, type Point, SMALLEST_SHAPE, toRgba, type TurtlePose } from '@bale/paint'
import { Container, Sprite, Ticker, WebGLRenderer } from 'pixi.js'
import { pixelOf, pixelOfPacked } from '../../color.ts'
import type { Bitmap } from '../bitmap.ts'
import type { Brush, Spotlight, Surface } from '../brush.ts'
import { CanvasBrush } from '../canvas-brush.ts'
import { Atlas } from './atlas.ts'
import { Batch } from './batch.ts'
import { BitmapTextures } from './bitmap-textures.ts'
import { Sprites } from './sprites.ts'

const MOST_CANVAS_LAYERS = 4
/** Other scripts join and reorder their letters, so they cannot be set glyph by glyph. */
const SIMPLE_TEXT = /^[ -~]*$/
const WHITE_PIXEL = 0x00ffffff

export async function createPixiBrush(context: WebGL2RenderingContext): Promise<Brush> {
  // Pixi's housekeeping would otherwise wake the page on every animation frame.
  Ticker.system.autoStart = false
  const renderer = new WebGLRenderer()
  await renderer.init({ context, canvas: context.canvas, backgroundAlpha: 0, skipExtensionImports: true })
  return new PixiBrush(renderer)
}

/**
 * Paints on the GPU, in batches from cached sprites. What has no sprite (a huge turtle, a curved link) goes on a canvas
 * layer between two batches, so the order holds; once the layers run out, the last one takes everything.
 */
class PixiBrush implements Brush {
  readonly canvas: HTMLCanvasElement
  private readonly stage = new Container()
  private readonly textures = new BitmapTextures()
  private readonly layers: CanvasBrush[] = []
  private readonly bitmapSprites: Sprite[] = []
  private readonly atlas = new Atlas()
  private sprites = new Sprites(this.atlas)
  private readonly batches: Batch[] = []
  private used = { batches: 0, layers: 0, bitmapSprites: 0 }
  private top?: Batch | CanvasBrush
  private surface: Surface = { width: 1, height: 1, resolution: 1, font: '' }

  constructor(private readonly renderer: WebGLRenderer) {
    this.canvas = renderer.canvas
  }

  begin(surface: Surface): void {
    const { width, height, resolution } = surface
    const old = this.surface
    if (width !== old.width || height !== old.height || resolution !== old.resolution) {
      this.renderer.resize(width, height, resolution)
    }
    this.stage.removeChildren()
    if (this.atlas.full) this.sprites = new Sprites(this.atlas)
    this.surface = surface
    this.used = { batches: 0, layers: 0, bitmapSprites: 0 }
    this.top = undefined
  }

  bitmap(bitmap: Bitmap, box: Box): void {
    if (this.outOfLayers) this.layer().bitmap(bitmap, box)
    else this.addBitmap(bitmap, box)
  }

  link(shape: LinkShape, pose: LinkPose): void {
    const { from, to } = pose
    const length = Math.hypot(to.x - from.x, to.y - from.y)
    const width = Math.trunc(Math.max(1, pose.thickness * pose.patchSize))
    if (length === 0) return
    // A wide line shows its round caps, which a stretched sprite lacks.
    if (this.outOfLayers || !isPlain(shape) || width > 3) return this.layer().link(shape, pose)
    const { line } = this.sprites
    const pixel = pixelOf(toRgba(pose.color))
    const particle = this.batch().add(line, (from.x + to.x) / 2, (from.y + to.y) / 2, pixel)
    particle.scaleX = length / line.width
    particle.scaleY = (2 * width) / line.height
    particle.rotation = Math.atan2(to.y - from.y, to.x - from.x)
    if (pose.directed) this.shape(shape.indicator, indicatorPose(shape, pose), pixel)
  }

  turtle(shape: TurtleShape, pose: TurtlePose, color: number): void {
    this.shape(shape, pose, pixelOfPacked(color))
  }

  text(text: string, start: Point, color: number): void {
    const { font, resolution } = this.surface
    const batchable = !this.outOfLayers && SIMPLE_TEXT.test(text)
    const glyphs = batchable ? text.split('').map((character) => this.sprites.glyph(character, font, resolution)) : []
    if (!batchable || !glyphs.every((glyph) => glyph !== undefined)) return this.layer().text(text, start, color)
    let pen = start.x * resolution
    const baseline = Math.round(start.y * resolution)
    for (const { texture, offsetX, offsetY, advance } of glyphs) {
      const x = (Math.round(pen) + offsetX) / resolution
      const particle = this.batch().add(texture, x, (baseline + offsetY) / resolution, pixelOfPacked(color))
      particle.scaleX = particle.scaleY = 1 / resolution
      pen += advance
    }
  }

  spotlight(spotlight: Spotlight): void {
    this.layer().spotlight(spotlight)
  }

  end(): void {
    for (const batch of this.batches.slice(0, this.used.batches)) batch.end()
    this.atlas.upload()
    this.textures.upload()
    this.renderer.render(this.stage)
  }

  destroy(): void {
    this.renderer.destroy()
  }

  private shape(shape: TurtleShape, pose: TurtlePose, pixel: number): void {
    const { x, y, size, lineWidth = 1 } = pose
    const { resolution } = this.surface
    if (size <= 0) return
    if (this.outOfLayers) return this.layer().turtle(shape, pose)
    if (size < SMALLEST_SHAPE) {
      const particle = this.batch().add(this.sprites.square, x, y, pixel)
      particle.scaleX = particle.scaleY = size / this.sprites.square.width
      return
    }
    const sprite = this.sprites.shape(shape, size * resolution, lineWidth * resolution)
    if (!sprite) return this.layer().turtle(shape, pose)
    for (const texture of [sprite.tinted, sprite.fixed]) {
      if (!texture) continue
      const particle = this.batch().add(texture, x, y, texture === sprite.tinted ? pixel : pixel | WHITE_PIXEL)
      particle.scaleX = particle.scaleY = size / sprite.size
      if (shape.rotatable) particle.rotation = (pose.heading * Math.PI) / 180
    }
  }

  private get outOfLayers(): boolean {
    return this.used.layers === MOST_CANVAS_LAYERS
  }

  private batch(): Batch {
    if (this.top instanceof Batch) return this.top
    const batch = (this.batches[this.used.batches++] ??= new Batch(this.atlas.whole))
    batch.begin()
    this.stage.addChild(batch.container)
    return (this.top = batch)
  }

  private layer(): CanvasBrush {
    if (this.top instanceof CanvasBrush) return this.top
    const layer = (this.layers[this.used.layers++] ??= new CanvasBrush())
    layer.begin(this.surface)
    this.addBitmap(layer.target, { x: 0, y: 0, width: this.surface.width, height: this.surface.height })
    return (this.top = layer)
  }

  private addBitmap(bitmap: Bitmap, { x, y, width, height }: Box): void {
    const sprite = (this.bitmapSprites[this.used.bitmapSprites++] ??= new Sprite())
    sprite.texture = this.textures.textureOf(bitmap)
    sprite.position.set(x, y)
    sprite.setSize(width, height)
    this.stage.addChild(sprite)
    this.top = undefined
  }
}
