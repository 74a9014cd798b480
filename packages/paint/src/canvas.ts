/** As much of Canvas 2D as painting needs. A browser's context fits, and so does @napi-rs/canvas's. */
export interface Canvas2D {
  fillStyle: string | object
  strokeStyle: string | object
  lineWidth: number
  lineCap: string
  globalCompositeOperation: string
  save(): void
  restore(): void
  translate(x: number, y: number): void
  rotate(angle: number): void
  scale(x: number, y: number): void
  setLineDash(segments: number[]): void
  beginPath(): void
  closePath(): void
  moveTo(x: number, y: number): void
  lineTo(x: number, y: number): void
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number): void
  rect(x: number, y: number, width: number, height: number): void
  fill(rule?: 'evenodd' | 'nonzero'): void
  stroke(): void
  fillRect(x: number, y: number, width: number, height: number): void
}
