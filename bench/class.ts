// Classes play Disease: the time from each press to that student's own monitor. Run: npm run bench:class
import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { productPath } from '@bale/sandbox'
import { type Figures, Lesson } from './class/lesson.ts'
import { TROUBLES } from './class/troubles.ts'
import { serve } from './room-host.ts'

const LARGE_CLASS = 500
const TROUBLED_SHARE = 0.1

const { values: flags } = parseArgs({
  options: {
    /** Measures only this class, in `--rooms` rooms. */
    students: { type: 'string' },
    rooms: { type: 'string', default: '1' },
    troubles: { type: 'boolean', default: false },
    seconds: { type: 'string', default: '15' },
    model: { type: 'string', default: productPath('../shared/netlogo/models/HubNet Activities/Disease HubNet.nlogo') },
  },
})
const seconds = Number(flags.seconds)

if (!existsSync(flags.model)) {
  console.error('Name NetLogo\'s "Disease HubNet.nlogo" with --model PATH.')
  process.exit(1)
}

/** Prints a line for each trouble, and gives the line for the class at peace. */
async function measure(rooms: number, classSize: number, withTroubles: boolean): Promise<string> {
  const lesson = await Lesson.begin(server, flags.model, rooms, classSize)
  const calm = await lesson.play(seconds)
  if (withTroubles) await measureTroubles(lesson, calm)
  await lesson.end()
  return JSON.stringify({ rooms, students: rooms * classSize, joinSeconds: lesson.joinSeconds, ...calm })
}

async function measureTroubles(lesson: Lesson, calm: Figures): Promise<void> {
  const count = Math.round(lesson.students.length * TROUBLED_SHARE)
  const [others, troubled] = [lesson.students.slice(0, -count), lesson.students.slice(-count)]
  for (const [trouble, start] of Object.entries(TROUBLES)) {
    const stoppers = troubled.map(start)
    const figures = await lesson.play(seconds, others)
    for (const stop of stoppers) stop()
    for (const student of troubled) student.reconnect()
    const p95RisePercent = Math.round(100 * (figures.p95Ms / calm.p95Ms - 1))
    console.log(JSON.stringify({ trouble, troubled: count, others: others.length, p95RisePercent, ...figures }))
  }
}

const server = await serve()
if (flags.students === undefined) {
  console.log(await measure(1, 30, false))
  console.log(await measure(20, 30, false))
  console.log(await measure(1, LARGE_CLASS, true))
} else {
  console.log(await measure(Number(flags.rooms), Number(flags.students), flags.troubles))
}
await server.stop()
