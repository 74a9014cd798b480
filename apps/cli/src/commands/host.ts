import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { OpenError } from '@bale/sandbox'
import { lenderBeside, type OpeningStep, type RunningServer } from '@bale/server'
import { type GivenFlag, runServerCommand } from '../server-command.ts'

const FLAGS = {
  run: { type: 'string', multiple: true },
  press: { type: 'string', multiple: true },
  fresh: { type: 'boolean' },
} as const

const FLAG_HELP = `
  --run COMMANDS     run these once the model has started, such as setup
  --press LABEL      press this button; --run and --press may repeat, and act in order
  --fresh            open a new room, even if this model's last one could carry on`

export async function run(args: string[]): Promise<number> {
  const own = { flags: FLAGS, help: FLAG_HELP }
  return runServerCommand({ usage: 'bale host MODEL', operands: 1, own, ready: openRoom }, args)
}

async function openRoom(server: RunningServer, [path]: string[], flags: GivenFlag[]): Promise<void> {
  const steps = flags.flatMap(({ name, value = '' }): OpeningStep[] => {
    if (name === 'run') return [{ run: value }]
    return name === 'press' ? [{ press: value }] : []
  })
  try {
    const bytes = await readFile(path)
    const { teacherUrl, studentUrls, resumed } = await server.host(
      { file: { name: basename(path), bytes }, lender: lenderBeside(path, bytes) },
      { steps, fresh: flags.some(({ name }) => name === 'fresh'), report },
    )
    if (resumed) report('The room carries on from where it stopped. To start anew, add --fresh.')
    console.log(`Ready: ${server.url}\nTeacher: ${teacherUrl}\nStudents: ${studentUrls[0]}`)
  } catch (error) {
    throw new Error(describeFailure(path, error), { cause: error })
  }
}

/** The line may hold a student's text. */
function report(line: string): void {
  console.error(stripVTControlCharacters(line).replace(/\p{Cc}+/gu, ' '))
}

function describeFailure(path: string, error: unknown): string {
  const diagnostic = error instanceof OpenError ? error.failure.diagnostic : undefined
  if (diagnostic) {
    const { source, line, column, message, excerpt } = diagnostic
    return `${source === 'Code' ? path : `${path} (${source})`}:${line}:${column}: ${message}\n${excerpt}`
  }
  const { code, message } = error as NodeJS.ErrnoException
  if (code === 'ENOENT') return `${path}: There is no such file.`
  return `${path}: ${code === 'EISDIR' ? 'This is a folder. Name a model in it, or a zip of it.' : message}`
}
