/** Paints a 2.5D view from back to front, on a plain canvas, so it needs no GPU. */
import type { ReliefCamera, ReliefLink, ReliefMessage, ReliefTurtle } from '@bale/extensions/devices'
import { type Color, cssColor, type DrawingShapes, paintTurtle } from '@bale/paint'
import { receivedBytes } from '../bytes.ts'
import { type Place, Projection } from './projection.ts'

const SHADE = { top: 1, eastWest: 0.78, northSouth: 0.6 }
/** Faces overlap a little, or the background would show between them. */
const HALF_WIDTH = 0.53
/** Lifts black a little, so that a black world shows against the background and has shaded sides. */
const LEAST_LIGHT = 44
const SMALLEST_TURTLE_PIXELS = 6

interface Piece {
  steps: number
  paint(): void
}

export class ReliefPainter {
  private readonly projection: Projection
  private readonly colors: Uint8Array
  private readonly heights: Float32Array | null

  constructor(
    private readonly canvas: CanvasRenderingContext2D,
    private readonly view: ReliefMessage,
    private readonly camera: ReliefCamera,
    private readonly shapes: DrawingShapes,
  ) {
    const { patchColors, patchHeights } = view.scene
    this.projection = new Projection(camera, canvas.canvas.width, canvas.canvas.height)
    this.colors = receivedBytes(patchColors)
    this.heights = patchHeights && new Float32Array(receivedBytes(patchHeights).buffer)
  }

  paint(): void {
    const { canvas } = this
    const { turtles, links } = this.view.scene
    canvas.clearRect(0, 0, canvas.canvas.width, canvas.canvas.height)
    const figures = turtles.map((turtle) => this.turtlePiece(turtle))
    const strands = links.map((link) => this.linkPiece(link))
    const layers = this.heights
      ? [[...this.patchPieces(), ...figures]]
      : [this.patchPieces(), ...(this.view.linksLieFlat ? [strands, figures] : [[...strands, ...figures]])]
    // The sort is stable, so a turtle follows the patch that it stands on.
    for (const layer of layers) for (const piece of layer.sort((a, b) => b.steps - a.steps)) piece.paint()
  }

  private patchPieces(): Piece[] {
    const { minPxcor, maxPxcor, minPycor, maxPycor } = this.view.scene.bounds
    const pieces: Piece[] = []
    for (let y = maxPycor; y >= minPycor; y--) {
      for (let x = minPxcor; x <= maxPxcor; x++) {
        pieces.push({ steps: this.projection.stepsTo(x, y), paint: () => this.paintColumn(x, y) })
      }
    }
    return pieces
  }

  /** -1 off the world. */
  private indexOf(x: number, y: number): number {
    const { minPxcor, maxPxcor, minPycor, maxPycor } = this.view.scene.bounds
    const isInside = x >= minPxcor && x <= maxPxcor && y >= minPycor && y <= maxPycor
    return isInside ? (maxPycor - y) * (maxPxcor - minPxcor + 1) + x - minPxcor : -1
  }

  private heightAt(x: number, y: number): number {
    return (this.heights?.[this.indexOf(x, y)] ?? 0) * this.camera.zScale
  }

  /** Of the sides, only what faces the eye and stands clear of the neighbour is painted. */
  private paintColumn(x: number, y: number): void {
    const [eyeX, eyeY, eyeZ] = this.projection.eye
    const [index, z] = [this.indexOf(x, y), this.heightAt(x, y)]
    const [towardX, towardY] = [Math.sign(eyeX - x) || 1, Math.sign(eyeY - y) || 1]
    const [nearX, farX] = [x + towardX * HALF_WIDTH, x - towardX * HALF_WIDTH]
    const [nearY, farY] = [y + towardY * HALF_WIDTH, y - towardY * HALF_WIDTH]
    const paintSide = (beside: number, shade: number, [x1, y1, x2, y2]: number[]): void => {
      if (eyeZ >= 0 ? beside >= z : beside <= z) return
      this.fill(index, shade, [x1, y1, z], [x2, y2, z], [x2, y2, beside], [x1, y1, beside])
    }
    paintSide(this.heightAt(x + towardX, y), SHADE.eastWest, [nearX, nearY, nearX, farY])
    paintSide(this.heightAt(x, y + towardY), SHADE.northSouth, [nearX, nearY, farX, nearY])
    if (eyeZ >= 0 !== eyeZ >= z) return
    this.fill(index, SHADE.top, [nearX, nearY, z], [nearX, farY, z], [farX, farY, z], [farX, nearY, z])
  }

  private fill(patch: number, shade: number, ...corners: Place[]): void {
    const { canvas, colors } = this
    canvas.beginPath()
    for (const corner of corners) {
      const spot = this.projection.spot(corner)
      if (!spot) return
      canvas.lineTo(spot.x, spot.y)
    }
    const lit = (channel: number): number =>
      Math.round(shade * (LEAST_LIGHT + colors[3 * patch + channel] * (1 - LEAST_LIGHT / 255)))
    canvas.fillStyle = `rgb(${lit(0)} ${lit(1)} ${lit(2)})`
    canvas.fill()
  }

  private topOf({ x, y, height }: ReliefTurtle): Place {
    return [x, y, height * this.camera.zScale]
  }

  private turtlePiece(turtle: ReliefTurtle): Piece {
    const { x, y } = turtle
    // Its own patch and the nearer neighbours would clip it, so it counts as a step nearer.
    const steps = this.heights
      ? this.projection.stepsTo(Math.round(x), Math.round(y)) - 1
      : this.projection.stepsTo(x, y)
    return { steps, paint: () => this.paintFigure(turtle) }
  }

  private paintFigure(turtle: ReliefTurtle): void {
    const { x, y, size, shape, color, stemColor } = turtle
    const top = this.topOf(turtle)
    if (stemColor !== undefined) this.line([x, y, 0], top, stemColor, this.view.stemThickness)
    const spot = this.projection.spot(top)
    if (!spot) return
    const pixels = size > 0 ? Math.max(SMALLEST_TURTLE_PIXELS, size * spot.scale) : 0
    const heading = turtle.heading - this.camera.heading
    paintTurtle(this.canvas, this.shapes.turtle(shape), { ...spot, size: pixels, heading, color })
  }

  private linkPiece({ ends, color, thickness }: ReliefLink): Piece {
    const [from, to] = ends
      .map((end) => this.view.scene.turtles[end])
      .map((turtle): Place => (this.view.linksLieFlat ? [turtle.x, turtle.y, 0] : this.topOf(turtle)))
    const steps = Math.max(this.projection.stepsTo(from[0], from[1]), this.projection.stepsTo(to[0], to[1]))
    return { steps, paint: () => this.line(from, to, color, thickness) }
  }

  private line(from: Place, to: Place, color: Color, thickness: number): void {
    const { canvas } = this
    const [start, end] = [this.projection.spot(from), this.projection.spot(to)]
    if (!start || !end) return
    canvas.strokeStyle = cssColor(color)
    canvas.lineWidth = Math.max(1, (thickness * (start.scale + end.scale)) / 2)
    canvas.beginPath()
    canvas.moveTo(start.x, start.y)
    canvas.lineTo(end.x, end.y)
    canvas.stroke()
  }
}
