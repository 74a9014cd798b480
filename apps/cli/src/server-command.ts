import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs, type ParseArgsConfig } from 'node:util'
import { DEFAULT_SETTINGS, type RunningServer, type ServerSettings, startServer } from '@bale/server'
import { DATA_FLAG_HELP, dataSettings } from './data-settings.ts'
import { importWithProgress } from './import-library.ts'
import { stopSignal } from './stop-signal.ts'
import { UsageError, wholeFlagsOf } from './whole-flag.ts'
import { workerFlagHelp, workerSettings } from './worker-flags.ts'

const FLAGS = {
  port: { type: 'string' },
  data: { type: 'string' },
  library: { type: 'string' },
  listen: { type: 'string' },
  'public-url': { type: 'string' },
  'max-rooms': { type: 'string' },
  'max-students': { type: 'string' },
  'room-memory': { type: 'string' },
  'room-files': { type: 'string' },
  'preview-workers': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

const defaults = DEFAULT_SETTINGS
const WORKER_FLAGS = workerFlagHelp(defaults.experiments.workers)
const FLAG_HELP = `
  --port N           the port; 0 takes any free one (default ${defaults.port}, or the next free one)
  --library DIR      import and offer a folder of models, such as a NetLogo installation's
  ${DATA_FLAG_HELP}
  --listen ADDRESS   the address to listen on (default ${defaults.listen}: all)
  --public-url URL   the address that browsers use, behind a proxy
  --max-rooms N      open rooms at once (default ${defaults.maxRooms})
  --max-students N   students in a room (default ${defaults.maxStudents})
  --room-memory MB   memory for a room's model (default ${defaults.sandbox.memoryMb})
  --room-files MB    size of a room's folder (default ${defaults.sandbox.folderMb})
  --preview-workers N   uploads that are compiled and pictured at once (default ${defaults.previewWorkers})
  ${Object.values(WORKER_FLAGS).join('\n  ')}
`
const PORTS_TO_TRY = 20

export interface ServerCommand {
  /** Such as `bale host MODEL`. */
  usage: string
  operands: number
  /** Flags of this command alone, and their lines for the help. */
  own?: { flags: ParseArgsConfig['options']; help: string }
  /** Called once the server listens. An error ends the command, and its message is printed. */
  ready(server: RunningServer, operands: string[], flags: GivenFlag[]): void | Promise<void>
}

/** Flags are listed in the order given. */
export interface GivenFlag {
  name: string
  value: string | undefined
}

/** Runs the server until it is interrupted, and gives the exit status. */
export async function runServerCommand(command: ServerCommand, args: string[]): Promise<number> {
  const usage = `Usage: ${command.usage} [flags]\n${command.own?.help ?? ''}${FLAG_HELP}`
  let server: RunningServer | undefined
  try {
    const { values, positionals, tokens } = parseFlags(args, command)
    if (values.help) {
      console.log(usage)
      return 0
    }
    if (positionals.length < command.operands) throw new UsageError('Name the model to open.')
    if (positionals.length > command.operands) throw new UsageError(`Unexpected argument: ${positionals.at(-1)}`)
    const interrupted = stopSignal()
    const settings = settingsFrom(values)
    server = await listen(settings, values.port === undefined ? PORTS_TO_TRY : 1)
    const given = tokens.filter((token) => token.kind === 'option')
    const announce = async (running: RunningServer, { library }: ServerSettings): Promise<void> => {
      if (library) await importWithProgress((onProgress) => running.importLibrary(library, onProgress))
      await command.ready(running, positionals, given)
    }
    await Promise.race([announce(server, settings), interrupted])
    await interrupted
    return 0
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    if (!(error instanceof UsageError)) return 1
    console.error(`\n${usage}`)
    return 2
  } finally {
    await server?.close()
  }
}

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true; tokens: true }>>

function parseFlags(args: string[], { own }: ServerCommand): Flags {
  const ofWorkers = Object.fromEntries(Object.keys(WORKER_FLAGS).map((name) => [name, { type: 'string' } as const]))
  try {
    return parseArgs({ args, options: { ...own?.flags, ...ofWorkers, ...FLAGS }, allowPositionals: true, tokens: true })
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

function settingsFrom(flags: Flags['values']): ServerSettings {
  const whole = wholeFlagsOf(flags)
  const { library, 'public-url': publicUrl } = flags
  if (library !== undefined && !statSync(library, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--library takes a folder, and there is none at ${library}.`)
  }
  if (publicUrl !== undefined && !(URL.canParse(publicUrl) && /^https?:\/\/[^/]+\/?$/.test(publicUrl))) {
    throw new UsageError(`--public-url takes an address with no path, such as https://bale.example.org.`)
  }
  return {
    ...defaults,
    ...dataSettings(flags.data),
    ...mailSettings(),
    previewWorkers: whole('preview-workers', 0, 64) ?? defaults.previewWorkers,
    experiments: workerSettings(whole, { least: 0, otherwise: defaults.experiments.workers }),
    port: whole('port', 0, 65_535) ?? defaults.port,
    listen: flags.listen ?? defaults.listen,
    publicUrl,
    library: library && resolve(library),
    maxRooms: whole('max-rooms', 1) ?? defaults.maxRooms,
    maxStudents: whole('max-students', 1) ?? defaults.maxStudents,
    sandbox: {
      ...defaults.sandbox,
      memoryMb: whole('room-memory', 96) ?? defaults.sandbox.memoryMb,
      folderMb: whole('room-files', 1) ?? defaults.sandbox.folderMb,
    },
  }
}

function mailSettings(): Pick<ServerSettings, 'smtpUrl' | 'mailFrom'> {
  const { SMTP_URL: smtpUrl, MAIL_FROM: mailFrom } = process.env
  if (!smtpUrl) return {}
  if (!/^smtps?:\/\//.test(smtpUrl))
    throw new UsageError('SMTP_URL takes an address that starts with smtp:// or smtps://.')
  if (!mailFrom) throw new UsageError('With SMTP_URL, set MAIL_FROM to the address that mail is sent from.')
  return { smtpUrl, mailFrom }
}

async function listen(settings: ServerSettings, portsToTry: number): Promise<RunningServer> {
  try {
    return await startServer(settings)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE' && portsToTry > 1) return listen({ ...settings, port: settings.port + 1 }, portsToTry - 1)
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error
    const problem = code === 'EACCES' ? 'needs more rights than this user has' : 'is in use by another program'
    throw new Error(`Port ${settings.port} ${problem}. Choose another with --port.`, { cause: error })
  }
}
