import { setTimeout as sleep } from 'node:timers/promises'
import { type BenchServer, measureProcess, openRoom, type Usage } from '../room-host.ts'
import { Student } from './student.ts'

const PRESS_INTERVAL_MS = 500
/** A join or a press with no answer in this time is lost. */
const JOIN_PATIENCE_MS = 30_000
const PRESS_PATIENCE_MS = 5000
const DECODING_SHARE = 30

export interface Figures {
  presses: number
  p50Ms: number
  p95Ms: number
  lost: number
  bytesPerStudentPerSecond: number
  server: Usage
  models: Usage
  load: Usage
}

/** Rooms of Disease, each with a console and a class that has joined all at once. */
export class Lesson {
  private constructor(
    private readonly server: BenchServer,
    private readonly rooms: { close(): Promise<void> }[],
    readonly students: Student[],
    readonly joinSeconds: number,
  ) {}

  static async begin(server: BenchServer, model: string, roomCount: number, classSize: number): Promise<Lesson> {
    const rooms = []
    while (rooms.length < roomCount) rooms.push(await openRoom(server, model))
    for (const room of rooms) room.press('go')

    const began = performance.now()
    const students = rooms.flatMap(({ code }) =>
      Array.from({ length: classSize }, (_, index) => {
        return new Student({ origin: server.origin, code }, `Student ${index}`, index % DECODING_SHARE === 0)
      }),
    )
    await until(() => students.every(({ joinedAt }) => joinedAt < Infinity), JOIN_PATIENCE_MS)
    const joined = Math.min(Math.max(...students.map(({ joinedAt }) => joinedAt)) - began, JOIN_PATIENCE_MS)
    for (const room of rooms) room.press('infect')
    return new Lesson(server, rooms, students, Math.round(joined / 10) / 100)
  }

  /** These students press on the clock, whether or not they have been answered. */
  async play(seconds: number, students = this.students): Promise<Figures> {
    const { server } = this
    for (const student of students) {
      student.times = []
      student.wire.receivedBytes = student.missedFrames = 0
    }
    const usages = [[server.serverPid], server.modelPids(), [process.pid]].map((pids) => measureProcess(...pids))
    await Promise.all(students.map((student) => pressFor(seconds, student)))
    const [serverUsage, models, load] = usages.map((usage) => usage())
    const bytes = sum(students.map(({ wire }) => wire.receivedBytes))
    await until(() => students.every(({ unanswered }) => unanswered.length === 0), PRESS_PATIENCE_MS)

    const neverAnswered = students.flatMap(({ unanswered }) => unanswered.splice(0)).map(() => PRESS_PATIENCE_MS)
    const times = [...students.flatMap((student) => student.times), ...neverAnswered].sort((a, b) => a - b)
    const percentile = (share: number): number => Math.round(times[Math.ceil(share * times.length) - 1])
    const otherLosses = students.map(({ joinedAt, missedFrames }) => missedFrames + Number(joinedAt === Infinity))
    return {
      presses: times.length,
      p50Ms: percentile(0.5),
      p95Ms: percentile(0.95),
      lost: neverAnswered.length + sum(otherLosses),
      bytesPerStudentPerSecond: Math.round(bytes / students.length / seconds),
      server: serverUsage,
      models,
      load,
    }
  }

  async end(): Promise<void> {
    for (const student of this.students) student.leave()
    for (const room of this.rooms) await room.close()
  }
}

async function pressFor(seconds: number, student: Student): Promise<void> {
  const began = performance.now()
  for (let press = 0; press < (seconds * 1000) / PRESS_INTERVAL_MS; press++) {
    // Anywhere in its half second, so that no student keeps step with the model's passes.
    await sleep(began + (press + Math.random()) * PRESS_INTERVAL_MS - performance.now())
    student.press()
  }
}

async function until(condition: () => boolean, patienceMs: number): Promise<void> {
  const end = performance.now() + patienceMs
  while (!condition() && performance.now() < end) await sleep(50)
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
