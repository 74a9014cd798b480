import { type Frame, type StudentSnapshot, type StudentUpdate, ViewMirror } from '@bale/protocol'
import { Wire } from './wire.ts'

const RETRY_MS = 2000
const LAP_SIDE = 3

interface Press {
  sentAt: number
  /** What the monitor shows once the model has acted on it. */
  location: string
}

/** Walks laps of a small square in Disease, so that each press has an answer of its own on the monitor. */
export class Student {
  readonly wire: Wire
  /** When the monitor first showed a place. */
  joinedAt = Infinity
  /** The time that each answered press took. */
  times: number[] = []
  readonly unanswered: Press[] = []
  /** Counts too a snapshot that came in place of frames. */
  missedFrames = 0
  private labels: (string | null)[] = []
  private lap: { label: string; location: string }[] = []
  private steps = 0
  private sequence = 0
  private retry: NodeJS.Timeout | undefined

  /** One that `decodes` applies every frame, which proves that none is missing. */
  constructor(
    room: { origin: string; code: string },
    name: string,
    private readonly decodes: boolean,
    private readonly view = new ViewMirror(),
  ) {
    this.wire = new Wire(room, name, {
      event: (json, attachments) => this.hear(json, attachments),
      closed: () => (this.retry = setTimeout(() => this.wire.connect(), RETRY_MS)),
    })
    this.wire.connect()
  }

  press(): void {
    if (this.lap.length === 0) return
    const { label, location } = this.lap[this.steps++ % this.lap.length]
    this.unanswered.push({ sentAt: performance.now(), location })
    this.wire.act({ type: 'press', widget: this.labels.indexOf(label), sequence: ++this.sequence })
  }

  flood(count: number): void {
    const widget = (): number => this.labels.indexOf(this.lap[this.steps++ % this.lap.length].label)
    this.wire.actAtOnce(
      Array.from({ length: count }, () => ({ type: 'press', widget: widget(), sequence: ++this.sequence })),
    )
  }

  reconnect(): void {
    this.leave()
    this.wire.connect()
  }

  leave(): void {
    clearTimeout(this.retry)
    this.wire.hangUp()
  }

  private hear(json: string, attachments: Buffer[]): void {
    if (json.startsWith('["frame"')) {
      if (this.decodes) this.apply((JSON.parse(json) as [string, Frame])[1], attachments)
      return
    }
    const [event, content] = JSON.parse(json) as ['update', StudentUpdate] | ['snapshot', StudentSnapshot]
    if (event === 'update') return this.read(content)
    if (event !== 'snapshot') return
    if (this.labels.length > 0) this.missedFrames++
    this.labels = content.widgets.map((widget) => ('label' in widget ? widget.label : null))
    if (this.decodes) this.apply(content.frame, attachments)
    this.read(content.own)
  }

  private apply({ view }: Frame, attachments: Buffer[]): void {
    try {
      if (view) this.view.apply(attachments[Reflect.get(view, 'num') as number])
    } catch {
      this.missedFrames++
    }
  }

  private read({ values }: StudentUpdate): void {
    const location = values?.[this.labels.indexOf('Located at:')]
    if (typeof location !== 'string') return
    const time = performance.now()
    if (this.lap.length === 0) {
      this.joinedAt = time
      this.lap = lapFrom(location)
    }
    const answered = this.unanswered.findIndex((press) => press.location === location)
    for (const { sentAt } of this.unanswered.splice(0, answered + 1)) this.times.push(time - sentAt)
  }
}

/** Towards the middle first, so that no wall can stop a move. */
function lapFrom(start: string): { label: string; location: string }[] {
  let [x, y] = start.slice(1, -1).split(',').map(Number)
  const [across, up] = [x > 0 ? -1 : 1, y > 0 ? -1 : 1]
  const sides = [
    [across, 0],
    [0, up],
    [-across, 0],
    [0, -up],
  ]
  return sides.flatMap(([dx, dy]) => {
    const label = dx === 0 ? (dy > 0 ? 'Up' : 'Down') : dx > 0 ? 'Right' : 'Left'
    return Array.from({ length: LAP_SIDE }, () => ({ label, location: `(${(x += dx)},${(y += dy)})` }))
  })
}
