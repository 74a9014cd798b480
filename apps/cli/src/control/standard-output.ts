import { writeSync } from 'node:fs'
import { sleep } from '../local/sleep.ts'

const STDOUT = 1

/** It blocks, as the engine does: what a model prints goes out while it runs, and never piles up in memory. */
export function writeLine(line: string): void {
  const bytes = Buffer.from(`${line}\n`)
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(STDOUT, bytes, sent)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EPIPE' || code === 'ECONNRESET') process.exit(0)
      if (code !== 'EAGAIN') throw error
      sleep(0.2)
    }
  }
}
