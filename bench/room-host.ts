/** Starts a server on loopback for a benchmark, and reads its processes' use of the machine from `/proc`. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { createInterface } from 'node:readline'
import {
  type EventsFromTeacher,
  type EventsToTeacher,
  type OpenedRoom,
  routes,
  TEACHER_NAMESPACE,
  type TeacherSnapshot,
} from '@bale/protocol'
import { MEGABYTE, productPath, residentBytes } from '@bale/sandbox'
import { io, type Socket } from 'socket.io-client'

const SOCKET_OPTIONS = { transports: ['websocket'], reconnection: false, forceNew: true }
const CLOCK_TICKS_PER_SECOND = 100

export interface BenchConsole {
  code: string
  teacher: Socket<EventsToTeacher, EventsFromTeacher>
  press(label: string): void
}

export interface BenchServer {
  origin: string
  serverPid: number
  modelPids(): number[]
  stop(): Promise<void>
}

export type BenchRoom = BenchServer & BenchConsole & { modelPid: number }

/** Runs `bale serve` with a database of its own. */
export async function serve(): Promise<BenchServer> {
  const data = mkdtempSync(join(tmpdir(), 'bale-bench-'))
  const flags = ['--port', '0', '--listen', '127.0.0.1', '--data', data]
  const server = spawn(process.execPath, [productPath('bin/bale.js'), 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  process.once('exit', () => server.kill())
  let origin: string | undefined
  for await (const line of createInterface(server.stdout)) if ((origin = /^Ready: (\S+)/.exec(line)?.[1])) break
  const serverPid = server.pid
  if (!origin || serverPid === undefined) throw new Error('The server did not start.')

  const children = (): number[] => readProcess(serverPid, `task/${serverPid}/children`).split(' ').map(Number)
  return {
    origin,
    serverPid,
    modelPids: () => children().filter((pid) => readProcess(pid, 'cmdline').includes('child.mjs')),
    async stop() {
      server.kill()
      await once(server, 'exit')
      rmSync(data, { recursive: true, force: true })
    },
  }
}

/** Opens a room, with a console on it. */
export async function openRoom(
  { origin }: BenchServer,
  model: string,
): Promise<BenchConsole & { close(): Promise<void> }> {
  const upload = { method: 'POST', headers: { 'content-type': 'application/octet-stream' }, body: readFileSync(model) }
  const reply = await fetch(origin + routes.upload(basename(model)), upload)
  if (!reply.ok) throw new Error(`The server could not host ${model}: ${await reply.text()}`)
  const { code, secret } = (await reply.json()) as OpenedRoom

  const teacher: BenchConsole['teacher'] = io(origin + TEACHER_NAMESPACE, { ...SOCKET_OPTIONS, auth: { code, secret } })
  const { widgets } = await new Promise<TeacherSnapshot>((resolve) => teacher.once('snapshot', resolve))
  return {
    code,
    teacher,
    press(label) {
      const widget = widgets.findIndex((one) => one.type === 'button' && (one.label ?? one.code) === label)
      if (widget < 0) throw new Error(`The model has no button "${label}".`)
      teacher.emit('action', { type: 'press', widget })
    },
    async close() {
      await fetch(origin + routes.room(code), { method: 'DELETE', headers: { authorization: `Bearer ${secret}` } })
    },
  }
}

/** A server with one room. */
export async function hostRoom(model: string): Promise<BenchRoom> {
  const server = await serve()
  return { ...server, ...(await openRoom(server, model)), modelPid: server.modelPids()[0] }
}

export interface Usage {
  cpuPercent: number
  megabytes: number
}

/** Returns a function that gives the processes' use of a core since now, and their memory. Zeros without `/proc`. */
export function measureProcess(...pids: number[]): () => Usage {
  const total = (measure: (pid: number) => number): number => pids.reduce((sum, pid) => sum + measure(pid), 0)
  const began = { wall: performance.now(), cpu: total(cpuSeconds) }
  return () => ({
    cpuPercent: Math.round((1e6 * (total(cpuSeconds) - began.cpu)) / (performance.now() - began.wall)) / 10,
    megabytes: Math.round(total(residentBytes) / MEGABYTE),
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
