import { centerOf, heightOf, widthOf, type Envelope, type Position } from './envelope.ts'

/** Maps GIS space to NetLogo's, centre onto centre. */
export class Transformation {
  /** Patches for each GIS unit. */
  private readonly scaleX: number
  private readonly scaleY: number
  private readonly gisCenter: Position
  private readonly worldCenter: Position

  /** `world` must have an area. Along an axis where `gis` has no length, the other's scale serves, or else 1. */
  constructor(gis: Envelope, world: Envelope, scales: 'equal' | 'different') {
    const fits = [widthOf(world) / widthOf(gis), heightOf(world) / heightOf(gis)]
    const tighter = fits.some(Number.isFinite) ? Math.min(...fits) : 1
    const [scaleX, scaleY] = fits.map((fit) => (scales === 'different' && Number.isFinite(fit) ? fit : tighter))
    this.scaleX = scaleX
    this.scaleY = scaleY
    this.gisCenter = centerOf(gis)
    this.worldCenter = centerOf(world)
  }

  readonly toWorld = (x: number, y: number): Position => [
    (x - this.gisCenter[0]) * this.scaleX + this.worldCenter[0],
    (y - this.gisCenter[1]) * this.scaleY + this.worldCenter[1],
  ]

  gisX(xcor: number): number {
    return (xcor - this.worldCenter[0]) / this.scaleX + this.gisCenter[0]
  }

  gisY(ycor: number): number {
    return (ycor - this.worldCenter[1]) / this.scaleY + this.gisCenter[1]
  }

  gisEnvelope({ minX, maxX, minY, maxY }: Envelope): Envelope {
    return { minX: this.gisX(minX), maxX: this.gisX(maxX), minY: this.gisY(minY), maxY: this.gisY(maxY) }
  }
}
