import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { OpenError } from '@bale/sandbox'
import { CODE_AND_PICTURES, folderLender, type RunningServer } from '@bale/server'
import { runServerCommand } from '../server-command.ts'

export async function run(args: string[]): Promise<number> {
  return runServerCommand({ usage: 'bale host MODEL', operands: 1, ready: openRoom }, args)
}

async function openRoom(server: RunningServer, [path]: string[]): Promise<void> {
  try {
    const file = { name: basename(path), bytes: await readFile(path) }
    // The model may be a stranger's, and its neighbours the teacher's own documents: no text or data is lent.
    const { teacherUrl, studentUrls } = await server.host({
      file,
      lender: folderLender(dirname(path), CODE_AND_PICTURES),
    })
    console.log(`Ready: ${server.url}\nTeacher: ${teacherUrl}\nStudents: ${studentUrls[0]}`)
  } catch (error) {
    throw new Error(describeFailure(path, error), { cause: error })
  }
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
