/** Starts `bale host` on loopback for a benchmark, and reads its processes' use of the machine from `/proc`. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { type EventsFromTeacher, type EventsToTeacher, TEACHER_NAMESPACE, type TeacherSnapshot } from '@bale/protocol'
import { MEGABYTE, productPath, residentBytes } from '@bale/sandbox'
import { io, type Socket } from 'socket.io-client'

export const SOCKET_OPTIONS = { transports: ['websocket'], reconnection: false, forceNew: true }
const CLOCK_TICKS_PER_SECOND = 100

export interface BenchRoom {
  origin: string
  code: string
  teacher: Socket<EventsToTeacher, EventsFromTeacher>
  serverPid: number
  modelPid: number
  press(label: string): void
  stop(): Promise<void>
}

export async function hostRoom(model: string): Promise<BenchRoom> {
  const flags = ['--port', '0', '--listen', '127.0.0.1']
  const server = spawn(process.execPath, [productPath('bin/bale.js'), 'host', model, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  process.once('exit', () => server.kill())
  let link: URL | undefined
  for await (const line of createInterface(server.stdout)) {
    if (line.startsWith('Teacher: ')) link = new URL(line.slice('Teacher: '.length))
    if (link) break
  }
  if (!link || server.pid === undefined) throw new Error(`The server could not host ${model}.`)

  const code = link.pathname.split('/')[2]
  const teacher: BenchRoom['teacher'] = io(link.origin + TEACHER_NAMESPACE, {
    ...SOCKET_OPTIONS,
    auth: { code, secret: link.hash.slice(1) },
  })
  const { widgets } = await new Promise<TeacherSnapshot>((resolve) => teacher.once('snapshot', resolve))
  return {
    origin: link.origin,
    code,
    teacher,
    serverPid: server.pid,
    modelPid: Number.parseInt(readProcess(server.pid, `task/${server.pid}/children`)),
    press(label) {
      const widget = widgets.findIndex((one) => one.type === 'button' && (one.label ?? one.code) === label)
      if (widget < 0) throw new Error(`The model has no button "${label}".`)
      teacher.emit('action', { type: 'press', widget })
    },
    async stop() {
      teacher.disconnect()
      server.kill()
      await once(server, 'exit')
    },
  }
}

export interface Usage {
  cpuPercent: number
  megabytes: number
}

/** Returns a function that gives the process's use of a core since now, and its memory. Zeros without `/proc`. */
export function measureProcess(pid: number): () => Usage {
  const began = { wall: performance.now(), cpu: cpuSeconds(pid) }
  return () => ({
    cpuPercent: Math.round((1e6 * (cpuSeconds(pid) - began.cpu)) / (performance.now() - began.wall)) / 10,
    megabytes: Math.round(residentBytes(pid) / MEGABYTE),
  })
}

function cpuSeconds(pid: number): number {
  const [user = 0, system = 0] = readProcess(pid, 'stat')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(11, 13)
    .map(Number)
  return (user + system) / CLOCK_TICKS_PER_SECOND
}

function readProcess(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1')
  } catch {
    return ''
  }
}
