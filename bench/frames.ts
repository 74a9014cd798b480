// The bytes and the time to encode and to apply a view frame of 10,000 moving turtles. Run: npx tsx bench/frames.ts
import { ViewEncoder, ViewMirror } from '@bale/protocol'
import { PlainWorld } from '../packages/protocol/test/view-world.ts'

const TURTLES = 10_000
const WARM_UP_FRAMES = 50
const FRAMES = 300
const RADIUS = 50

const world = new PlainWorld(RADIUS)
const turtles = Array.from({ length: TURTLES }, () => world.hatch())
const wrap = (coordinate: number): number => ((coordinate + 3 * RADIUS) % (2 * RADIUS)) - RADIUS

function wander(): void {
  for (const turtle of turtles) {
    turtle.heading = (turtle.heading + 360 + Math.random() * 100 - 50) % 360
    turtle.xcor = wrap(turtle.xcor + Math.sin((turtle.heading * Math.PI) / 180))
    turtle.ycor = wrap(turtle.ycor + Math.cos((turtle.heading * Math.PI) / 180))
  }
  world.ticks++
}

function median(values: number[]): number {
  const measured = values.slice(WARM_UP_FRAMES).sort((a, b) => a - b)
  return Number(measured[measured.length >> 1].toFixed(2))
}

const encoder = new ViewEncoder({ labelText: String })
const mirror = new ViewMirror()
const bytes: number[] = []
const encodeMs: number[] = []
const applyMs: number[] = []

for (let count = 0; count < WARM_UP_FRAMES + FRAMES; count++) {
  wander()
  const started = performance.now()
  const frame = encoder.diff(world)!
  const encoded = performance.now()
  mirror.apply(frame)
  applyMs.push(performance.now() - encoded)
  encodeMs.push(encoded - started)
  bytes.push(frame.length)
}

console.log(
  JSON.stringify({
    turtles: TURTLES,
    frameBytes: median(bytes),
    encodeMs: median(encodeMs),
    applyMs: median(applyMs),
    snapshotBytes: encoder.snapshot().length,
  }),
)
