import { execFile, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, open, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from '../free-port.ts'
import { discardPrograms, handOver, installedPrograms, runIn, runnablePrograms } from './postgres-programs.ts'

const USER = 'bale'
const POLL_MS = 25
/** Above what any system hands out. */
const IMPOSSIBLE_PID = 2 ** 30

interface Postmaster {
  pid: number
  port: number
  isReady: boolean
}

/** One folder of Postgres data, and the Postgres that runs on it, whichever process started that. */
export class Cluster {
  /** A `throwaway` cluster is quicker, and does not survive a power cut. */
  constructor(
    private readonly folder: string,
    private readonly throwaway: boolean,
  ) {}

  get exists(): boolean {
    return existsSync(this.file('PG_VERSION'))
  }

  /** The address of the Postgres that is ready on this folder, after making and starting it if need be. */
  async start(preferredPort = 0): Promise<string> {
    if (!this.exists) await this.create()
    let postmaster = await this.postmaster()
    for (; !postmaster?.isReady; postmaster = await this.postmaster()) {
      if (postmaster) await sleep(POLL_MS)
      else await this.launch(preferredPort)
    }
    const password = await readFile(this.file('bale-password'), 'utf8')
    return `postgres://${USER}:${password}@127.0.0.1:${postmaster.port}/postgres`
  }

  async stop(): Promise<void> {
    const postmaster = await this.postmaster()
    if (!postmaster) return
    const copy = await readFile(this.programsNote, 'utf8').catch(() => undefined)
    await askToStop(postmaster.pid)
    while ((await this.postmaster())?.pid === postmaster.pid) await sleep(POLL_MS)
    await discardPrograms(copy)
  }

  private file(name: string): string {
    return join(this.folder, name)
  }

  /** The folder appears whole or not at all, even if this process is killed or another does the same. */
  private async create(): Promise<void> {
    await mkdir(dirname(this.folder), { recursive: true, mode: 0o700 })
    const draft = await mkdtemp(`${this.folder}-draft-`)
    const programs = await runnablePrograms()
    try {
      const password = randomBytes(24).toString('hex')
      await mkdir(join(draft, 'cluster'), { mode: 0o700 })
      await writeFile(join(draft, 'password'), password, { mode: 0o600 })
      for (const name of ['', 'cluster', 'password']) await handOver(join(draft, name))

      const { options, folder } = await runIn(join(draft, 'cluster'))
      const flags = [
        '--encoding=UTF8',
        '--locale=C',
        '--auth=scram-sha-256',
        `--username=${USER}`,
        '--pwfile=../password',
      ]
      const initdb = spawn(programs.initdb, ['-D', folder, ...flags, ...(this.throwaway ? ['--no-sync'] : [])], {
        ...options,
        stdio: ['ignore', 'ignore', 'pipe'],
      })
      const [complaint, [status]] = await Promise.all([text(initdb.stderr), once(initdb, 'close')])
      if (status !== 0) throw new Error(complaint.trim())

      await rename(join(draft, 'password'), join(draft, 'cluster', 'bale-password'))
      await rename(join(draft, 'cluster'), this.folder).catch((error: unknown) => {
        if (!this.exists) throw error
      })
    } finally {
      await rm(draft, { recursive: true, force: true })
      await discardPrograms(programs.copy)
    }
  }

  /** Returns once some Postgres has taken the folder. Of two that start at once, one gives way. */
  private async launch(preferredPort: number): Promise<void> {
    await this.markLockStale()
    const programs = await runnablePrograms()
    const { options, folder } = await runIn(this.folder)
    const settings = {
      port: await freePort('127.0.0.1', preferredPort).catch(() => freePort('127.0.0.1')),
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      max_connections: 300,
      // A failed statement would be logged with users' data in it.
      log_min_messages: 'fatal',
      log_checkpoints: 'off',
      ...(this.throwaway && { fsync: 'off', full_page_writes: 'off' }),
    }
    const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`])
    const logPath = `${this.folder}.log`
    const log = await open(logPath, 'a', 0o600)
    try {
      const logStart = (await log.stat()).size
      // Detached, since other Bale processes may use it after this one has ended.
      const child = spawn(programs.postgres, ['-D', folder, ...flags], {
        ...options,
        detached: true,
        stdio: ['ignore', log.fd, log.fd],
      })
      await once(child, 'spawn')
      child.unref()
      const isAlive = (): boolean => child.exitCode === null && child.signalCode === null
      while (isAlive() && !(await this.postmaster())?.isReady) await sleep(POLL_MS)
      if ((await this.postmaster())?.pid === child.pid) return await this.notePrograms(programs.copy)
      await discardPrograms(programs.copy)
      if (!(await this.postmaster())) throw new Error(String((await readFile(logPath)).subarray(logStart)).trim())
    } finally {
      await log.close()
    }
  }

  /** Whoever stops this Postgres, or finds it dead, removes the copy of the programs that it ran from. */
  private async notePrograms(copy: string | undefined): Promise<void> {
    await discardPrograms(await readFile(this.programsNote, 'utf8').catch(() => undefined))
    if (copy) await writeFile(this.programsNote, copy)
    else await rm(this.programsNote, { force: true })
  }

  private get programsNote(): string {
    return `${this.folder}.programs`
  }

  private async lockLines(): Promise<string[]> {
    return (await readFile(this.file('postmaster.pid'), 'utf8').catch(() => '')).split('\n')
  }

  private async postmaster(): Promise<Postmaster | undefined> {
    const lines = await this.lockLines()
    const pid = Number(lines[0])
    if (!(await isPostgres(pid))) return undefined
    return { pid, port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' }
  }

  /**
   * After a kill, the lock may name a zombie or a reused id, which Postgres takes for a live rival. The rest of the
   * lock stays, since by it Postgres finds any of the old processes that still write.
   */
  private async markLockStale(): Promise<void> {
    const [pid, ...rest] = await this.lockLines()
    if (pid === '' || (await isPostgres(Number(pid)))) return
    await writeFile(this.file('postmaster.pid'), [IMPOSSIBLE_PID, ...rest].join('\n'), { flag: 'r+' }).catch(() => {})
  }
}

async function askToStop(pid: number): Promise<void> {
  if (process.platform !== 'win32') return void process.kill(pid, 'SIGINT')
  // There, any signal from Node ends a process on the spot.
  await promisify(execFile)((await installedPrograms()).pg_ctl, ['kill', 'INT', String(pid)])
}

async function isPostgres(pid: number): Promise<boolean> {
  if (!(pid > 0)) return false
  if (process.platform === 'linux') {
    return /^\d+ \(postgres\) [^ZX]/.test(await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => ''))
  }
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
