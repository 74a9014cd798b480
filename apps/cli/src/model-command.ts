import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { parseArgs } from 'node:util'
import { findPath, openModelFile, type OpenedModel } from '@bale/engine'
import { checkFileSize, ModelFileError } from '@bale/model'

const FLAGS = { encoding: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const

const FLAG_HELP = `
  --encoding NAME   the model file's encoding, such as windows-1251, where the one detected is wrong
`

/** A command that works on model files. */
export interface ModelCommand {
  /** Such as `bale check MODEL`, and a line on what it does. */
  usage: string
  operands: { least: number; most: number }
  /** Gives the exit status. */
  run(operands: string[], encoding: string | undefined): number
}

/** Gives the exit status: 2 for wrong arguments, and otherwise the command's own. */
export function runModelCommand(command: ModelCommand, args: string[]): number {
  const usage = `Usage: ${command.usage}\n${FLAG_HELP}`
  const refuse = (problem: string): number => {
    console.error(`${problem}\n\n${usage}`)
    return 2
  }
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error))
  }
  const { values, positionals } = parsed
  if (values.help) {
    console.log(usage)
    return 0
  }
  if (positionals.length < command.operands.least) return refuse('A file name is missing.')
  if (positionals.length > command.operands.most) return refuse(`Unexpected argument: ${positionals.at(-1)}`)
  return command.run(positionals, values.encoding)
}

export function openModelAt(path: string, encoding: string | undefined): OpenedModel {
  const readFile = (relative: string): Uint8Array | null => {
    const found = findBeside(path, relative)
    return found === null ? null : readLimited(found)
  }
  return openModelFile(readLimited(path), basename(path), { encoding, readFile })
}

function readLimited(path: string): Uint8Array {
  checkFileSize(statSync(path).size)
  return readFileSync(path)
}

/** The real path of a file that a model names, whatever the letter case of either; null if there is none. */
export function findBeside(modelPath: string, relative: string): string | null {
  let found = isAbsolute(relative) ? '/' : dirname(modelPath)
  try {
    for (const part of relative.split(/[\\/]/)) found = join(found, findPath(readdirSync(found), part) ?? part)
    return statSync(found).isFile() ? found : null
  } catch {
    return null
  }
}

const SYSTEM_FAILURES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder. Name a model in it, or a zip of it.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
}

/** One line on why a file could not be read or written. Any other kind of error is thrown on. */
export function describeFileFailure(path: string, error: unknown): string {
  if (error instanceof ModelFileError) {
    return `${path}${error.line === undefined ? '' : `:${error.line}:1`}: error: ${error.reason}`
  }
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error
  return `${path}: error: ${SYSTEM_FAILURES[String(error.code)] ?? error.message}`
}
