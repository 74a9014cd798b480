import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const LIBRARY = join(ROOT, '../shared/netlogo/models')
export const hasLibrary = existsSync(LIBRARY)

export interface RunningBale {
  /** The address printed after each of the labels asked for. */
  urls: string[]
  stop(): Promise<void>
}

/** Runs `bale serve` or `bale host` on loopback, until it has printed an address for each label. */
export async function startBale(args: string[], labels: string[]): Promise<RunningBale> {
  const data = await mkdtemp(join(tmpdir(), 'bale-e2e-'))
  const flags = ['--port', '0', '--listen', '127.0.0.1', '--data', data]
  const child = spawn(process.execPath, [join(ROOT, 'bin/bale.js'), ...args, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')

  async function stop(): Promise<void> {
    child.kill()
    await exited
    await rm(data, { recursive: true, force: true })
  }

  const printed = new Map<string, string>()
  for await (const line of createInterface(child.stdout)) {
    const [, label, url] = /^(\w+): +(http\S+)/.exec(line) ?? []
    if (label && !printed.has(label)) printed.set(label, url)
    const urls = labels.flatMap((wanted) => printed.get(wanted) ?? [])
    if (urls.length === labels.length) return { urls, stop }
  }
  await stop()
  throw new Error(`bale ${args[0]} ended before it printed ${labels.join(' and ')}.`)
}
