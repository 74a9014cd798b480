// A class plays Disease: the time from each press to that student's own monitor. Run: npm run bench:class
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { type EventsFromStudent, type EventsToStudent, STUDENT_NAMESPACE, type StudentUpdate } from '@bale/protocol'
import { productPath } from '@bale/sandbox'
import { io, type Socket } from 'socket.io-client'
import { type BenchRoom, hostRoom, measureProcess, SOCKET_OPTIONS } from './room-host.ts'

const PRESS_INTERVAL_MS = 500
/** A press or a join with no answer in this time is lost. */
const PATIENCE_MS = 30_000

const { values: flags } = parseArgs({
  options: {
    students: { type: 'string', default: '30' },
    seconds: { type: 'string', default: '15' },
    model: { type: 'string', default: productPath('../shared/netlogo/models/HubNet Activities/Disease HubNet.nlogo') },
  },
})

class Student {
  receivedBytes = 0
  private readonly socket: Socket<EventsToStudent, EventsFromStudent>
  private labels: (string | null)[] = []
  private x = 0
  private sequence = 0
  private onMoved: (moved: boolean) => void = () => {}
  readonly joined = this.nextMove()

  constructor({ origin, code }: BenchRoom, name: string) {
    this.socket = io(origin + STUDENT_NAMESPACE, { ...SOCKET_OPTIONS, auth: { code, name, token: randomUUID() } })
    this.socket.io.engine.on('data', (data: string | Buffer) => (this.receivedBytes += Buffer.byteLength(data)))
    this.socket.on('update', (update) => this.read(update))
    this.socket.on('snapshot', ({ widgets, own }) => {
      this.labels = widgets.map((widget) => ('label' in widget ? widget.label : null))
      this.read(own)
    })
  }

  /** The time that each press took; Infinity for one that was lost. */
  async play(seconds: number): Promise<number[]> {
    const times: number[] = []
    const end = performance.now() + seconds * 1000
    await sleep(Math.random() * PRESS_INTERVAL_MS)
    while (performance.now() < end) {
      const pressed = performance.now()
      // Towards the middle, so that no wall can stop the move.
      const widget = this.labels.indexOf(this.x > 0 ? 'Left' : 'Right')
      this.socket.emit('action', { type: 'press', widget, sequence: ++this.sequence })
      times.push((await this.nextMove()) ? performance.now() - pressed : Infinity)
      await sleep(Math.max(0, pressed + PRESS_INTERVAL_MS * (0.8 + 0.4 * Math.random()) - performance.now()))
    }
    return times
  }

  leave(): void {
    this.socket.disconnect()
  }

  private nextMove(): Promise<boolean> {
    return new Promise((resolve) => {
      this.onMoved = resolve
      setTimeout(resolve, PATIENCE_MS, false).unref()
    })
  }

  private read({ values }: StudentUpdate): void {
    const location = values?.[this.labels.indexOf('Located at:')]
    if (typeof location !== 'string') return
    this.x = Number.parseInt(location.slice(1))
    this.onMoved(true)
  }
}

if (!existsSync(flags.model)) {
  console.error('Name NetLogo\'s "Disease HubNet.nlogo" with --model PATH.')
  process.exit(1)
}

const seconds = Number(flags.seconds)
const room = await hostRoom(flags.model)
room.press('go')

const joinBegan = performance.now()
const students = Array.from({ length: Number(flags.students) }, (_, index) => new Student(room, `Student ${index}`))
const joined = await Promise.all(students.map((student) => student.joined))
const joinSeconds = Math.round((performance.now() - joinBegan) / 10) / 100

for (const student of students) student.receivedBytes = 0
const [server, model] = [room.serverPid, room.modelPid].map(measureProcess)
const times = (await Promise.all(students.map((student) => student.play(seconds)))).flat().sort((a, b) => a - b)
const percentile = (share: number): number => Math.round(times[Math.ceil(share * times.length) - 1])
const receivedBytes = students.reduce((total, student) => total + student.receivedBytes, 0)

console.log(
  JSON.stringify({
    students: students.length,
    joinSeconds,
    presses: times.length,
    p50Ms: percentile(0.5),
    p95Ms: percentile(0.95),
    lost: times.filter((time) => time === Infinity).length + joined.filter((answered) => !answered).length,
    bytesPerStudentPerSecond: Math.round(receivedBytes / students.length / seconds),
    server: server(),
    model: model(),
  }),
)
for (const student of students) student.leave()
await room.stop()
