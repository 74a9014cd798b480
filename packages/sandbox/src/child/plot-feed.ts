import type { Pen, Plot } from '@bale/engine'
import type { PenUpdate, PlotUpdate } from '@bale/protocol'

/** A pen with more points than this is thinned, so a plot costs viewers the same however long a model runs. */
const MAX_EXACT_POINTS = 20_000
const MAX_BUCKETS = 4000

interface SentPen {
  resets: number
  length: number
  /** Of a short pen, so that a histogram that is redrawn the same is not sent again. */
  fingerprint: string | null
}

const MAX_FINGERPRINTED_POINTS = 200

/** Tells what has changed in one plot since it was last asked. */
export class PlotFeed {
  private sentPens = new WeakMap<Pen, SentPen>()
  private sentLook = ''

  constructor(
    readonly plot: Plot,
    private readonly widget: number,
  ) {}

  whole(): PlotUpdate {
    return this.update((pen) => pointsFrom(pen, 0))
  }

  blank(): PlotUpdate {
    return this.update(() => noPoints(0))
  }

  takeChange(): PlotUpdate | null {
    const look = JSON.stringify(this.blank())
    let changed = look !== this.sentLook
    this.sentLook = look
    const update = this.update((pen) => {
      const known = this.knownPoints(pen)
      if (known === pen.count) return noPoints(sentCount(known))
      changed = true
      return pointsFrom(pen, known ?? 0)
    })
    return changed ? update : null
  }

  /** How many of the pen's points viewers have, or null if they must start over. Notes that they will have all. */
  private knownPoints(pen: Pen): number | null {
    const sent = this.sentPens.get(pen)
    const { resets, count } = pen
    if (sent?.resets === resets && sent.length === count) return sent.length
    const fingerprint = count <= MAX_FINGERPRINTED_POINTS ? JSON.stringify(pointsFrom(pen, 0)) : null
    this.sentPens.set(pen, { resets, length: count, fingerprint })
    if (!sent) return null
    if (sent.resets !== resets) return fingerprint !== null && fingerprint === sent.fingerprint ? sent.length : null
    return bucketSize(sent.length) === bucketSize(count) ? sent.length : null
  }

  private update(pointsOf: (pen: Pen) => Points): PlotUpdate {
    const { name, xMin, xMax, yMin, yMax, pens } = this.plot
    const penUpdates = pens.map((pen): PenUpdate => {
      const { color, mode, interval } = pen
      const inLegend = pen.definition?.inLegend ?? true
      if (pen.hidden) this.sentPens.delete(pen)
      return { name: pen.name, color, mode, interval, inLegend, ...(pen.hidden ? noPoints(0) : pointsOf(pen)) }
    })
    return { widget: this.widget, name, xMin, xMax, yMin, yMax, pens: penUpdates }
  }
}

type Points = Pick<PenUpdate, 'keep' | 'x' | 'y' | 'colors' | 'down'>

function noPoints(keep: number): Points {
  return { keep, x: [], y: [], colors: [], down: [] }
}

function bucketSize(length: number): number {
  return length <= MAX_EXACT_POINTS ? 1 : 2 ** Math.ceil(Math.log2(length / MAX_BUCKETS))
}

function sentCount(length: number): number {
  const size = bucketSize(length)
  return size === 1 ? length : 2 * Math.ceil(length / size)
}

/** A thinned pen sends the lowest and highest point of each bucket, which keeps every spike. */
function pointsFrom({ count, xs, ys, colors, downs }: Pen, from: number): Points {
  const size = bucketSize(count)
  if (size === 1) {
    const [x, y, pointColors, down] = [xs, ys, colors, downs].map((column) => [...column.subarray(from, count)])
    return { keep: from, x, y, colors: pointColors, down: down.map(Boolean) }
  }
  const firstBucket = Math.floor(from / size)
  const points = noPoints(2 * firstBucket)
  for (let start = firstBucket * size; start < count; start += size) {
    let low = start
    let high = start
    let unbroken = true
    for (let index = start, end = Math.min(start + size, count); index < end; index++) {
      if (ys[index] < ys[low]) low = index
      if (ys[index] >= ys[high]) high = index
      unbroken &&= downs[index] === 1
    }
    for (const index of [Math.min(low, high), Math.max(low, high)]) {
      points.x.push(xs[index])
      points.y.push(ys[index])
      points.colors.push(colors[index])
      points.down.push(unbroken)
    }
  }
  return points
}
