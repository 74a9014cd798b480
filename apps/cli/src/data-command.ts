import { parseArgs } from 'node:util'
import { type Backend, openBackend, rootCause } from '@bale/server'
import { DATA_FLAG_HELP, dataSettings } from './data-settings.ts'

type Flags = Record<string, string | undefined>

/** A command that works on the database, whether or not a server is using it. */
export interface DataCommand {
  usage: string
  /** Beside `--data`: each flag's name and its line of help. */
  flags?: Record<string, string>
  /** Says what is wrong with the arguments, if anything, before the database is started. */
  objection(operands: string[], flags: Flags): string | undefined
  /** Gives the exit status. */
  run(backend: Backend, operands: string[], flags: Flags): Promise<number>
}

/** Gives the exit status: 2 for wrong arguments, and otherwise the command's own. */
export async function runDataCommand(command: DataCommand, args: string[]): Promise<number> {
  const flagHelp = { data: DATA_FLAG_HELP, ...command.flags }
  const usage = `Usage: ${command.usage}\n\n  ${Object.values(flagHelp).join('\n  ')}\n`
  if (args.includes('--help') || args.includes('-h')) {
    console.log(usage)
    return 0
  }
  let parsed: { values: Flags; positionals: string[] }
  try {
    const options = Object.fromEntries(Object.keys(flagHelp).map((name) => [name, { type: 'string' } as const]))
    parsed = parseArgs({ args, options, allowPositionals: true })
    const objection = command.objection(parsed.positionals, parsed.values)
    if (objection) throw new Error(objection)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`)
    return 2
  }

  let backend: Backend | undefined
  try {
    backend = await openBackend(dataSettings(parsed.values.data))
    return await command.run(backend, parsed.positionals, parsed.values)
  } catch (error) {
    console.error(((backend ? rootCause(error) : error) as Error).message)
    return 1
  } finally {
    await backend?.close()
  }
}
