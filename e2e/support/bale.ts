import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { freshDatabase } from '../../apps/server/test/support/database.ts'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const LIBRARY = join(ROOT, '../shared/netlogo/models')
export const hasLibrary = existsSync(LIBRARY)

export interface RunningBale {
  /** The address printed after each of the labels asked for. */
  urls: string[]
  /** For other commands to use as DATABASE_URL. */
  databaseUrl: string
  stop(signal?: NodeJS.Signals): Promise<void>
}

/** Runs `bale serve` or `bale host` on loopback, until it has printed an address for each label. */
export async function startBale(args: string[], labels: string[], inPlaceOf?: RunningBale): Promise<RunningBale> {
  const databaseUrl = inPlaceOf?.databaseUrl ?? (await freshDatabase())
  const flags = ['--port', inPlaceOf ? new URL(inPlaceOf.urls[0]).port : '0', '--listen', '127.0.0.1']
  const child = spawn(process.execPath, [join(ROOT, 'bin/bale.js'), ...args, ...flags], {
    env: { ...process.env, DATABASE_URL: databaseUrl },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')

  async function stop(signal?: NodeJS.Signals): Promise<void> {
    child.kill(signal)
    await exited
  }

  const printed = new Map<string, string>()
  for await (const line of createInterface(child.stdout)) {
    const [, label, url] = /^(\w+): +(http\S+)/.exec(line) ?? []
    if (label && !printed.has(label)) printed.set(label, url)
    const urls = labels.flatMap((wanted) => printed.get(wanted) ?? [])
    if (urls.length === labels.length) return { urls, databaseUrl, stop }
  }
  await stop()
  throw new Error(`bale ${args[0]} ended before it printed ${labels.join(' and ')}.`)
}
