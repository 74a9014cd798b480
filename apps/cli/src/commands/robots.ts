import { parseArgs } from 'node:util'
import { normalizeJoinCode, pages } from '@bale/protocol'
import { SocketRobot } from '../robots/socket-robot.ts'

const DEFAULTS = { count: 10, seconds: 60 }
const MOST = { count: 2000, seconds: 86_400 }

const USAGE = `Usage: bale robots STUDENT_URL [flags]

Joins a room with robots that use the students' widgets at random, about twice a second each.
The exit status is 1 if any robot could not join.

  --count N     how many robots (default ${DEFAULTS.count})
  --seconds S   how long they play (default ${DEFAULTS.seconds})`

interface Plan {
  origin: string
  code: string
  count: number
  seconds: number
}

export async function run(args: string[]): Promise<number> {
  let plan: Plan | 'help'
  try {
    plan = readPlan(args)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    return 2
  }
  if (plan !== 'help') return report(await play(plan))
  console.log(USAGE)
  return 0
}

function readPlan(args: string[]): Plan | 'help' {
  const options = {
    count: { type: 'string' },
    seconds: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (values.help) return 'help'
  if (positionals.length !== 1) throw new Error('Give one address: the link that students open.')

  const url = URL.canParse(positionals[0]) ? new URL(positionals[0]) : undefined
  const isJoinLink = url && /^https?:$/.test(url.protocol) && url.pathname.startsWith(pages.join())
  const code = isJoinLink ? normalizeJoinCode(url.pathname.slice(pages.join().length).replace(/\/$/, '')) : ''
  if (!url || !code) throw new Error('That is not a students’ link. One looks like http://localhost:9173/join/BCDFGH.')

  function amount(name: keyof typeof DEFAULTS, form: RegExp, kind: string): number {
    const text = values[name] ?? String(DEFAULTS[name])
    if (form.test(text) && Number(text) > 0 && Number(text) <= MOST[name]) return Number(text)
    throw new Error(`--${name} takes ${kind} above 0 and at most ${MOST[name]}, not "${text}".`)
  }

  const count = amount('count', /^\d+$/, 'a whole number')
  return { origin: url.origin, code, count, seconds: amount('seconds', /^\d*\.?\d+$/, 'a number') }
}

/** Ends when the time is up, on an interrupt, or when no robot is left in the room. */
async function play({ origin, code, count, seconds }: Plan): Promise<SocketRobot[]> {
  const robots: SocketRobot[] = []
  let named = 0
  await new Promise<void>((stop) => {
    const nextName = (): string => `Robot ${++named}`
    const onEnd = (): void => (robots.every((robot) => robot.isOver) ? stop() : undefined)
    while (robots.length < count) robots.push(new SocketRobot({ origin, code, nextName, onEnd }))
    setTimeout(stop, seconds * 1000).unref()
    process.once('SIGINT', () => stop()).once('SIGTERM', () => stop())
  })
  await Promise.all(robots.map((robot) => robot.leave()))
  return robots
}

function report(robots: SocketRobot[]): number {
  const joined = robots.filter((robot) => robot.hasJoined).length
  const taken = robots.reduce((sum, robot) => sum + robot.taken, 0)
  console.log(`${joined} of ${robots.length} robots joined, and the room took ${taken} actions.`)

  const notes = new Map<string, number>()
  const note = (text: string, times: number): unknown => notes.set(text, (notes.get(text) ?? 0) + times)
  for (const { problem, refusals } of robots) {
    if (problem) note(`of the robots: ${problem}`, 1)
    for (const [reason, times] of refusals) note(`of the actions: ${reason}`, times)
  }
  for (const [text, times] of notes) console.error(`${times} ${text}`)
  return joined === robots.length ? 0 : 1
}
