import { readSync, writeSync } from 'node:fs'
import { StringDecoder } from 'node:string_decoder'
import { sleep } from '../local/sleep.ts'

// The engine blocks, so these do too: what a model prints goes out while it runs, and never piles up in memory.

const STDIN = 0
const STDOUT = 1

export function* readLines(): Generator<string> {
  const buffer = Buffer.alloc(1 << 16)
  const decoder = new StringDecoder('utf8')
  let unfinished = ''
  for (let length; (length = patiently(() => readSync(STDIN, buffer))) > 0;) {
    const [first, ...rest] = decoder.write(buffer.subarray(0, length)).split('\n')
    const lines = [unfinished + first, ...rest]
    unfinished = lines.pop()!
    yield* lines
  }
  if (unfinished !== '') yield unfinished
}

export function writeLine(line: string): void {
  const bytes = Buffer.from(`${line}\n`)
  for (let sent = 0; sent < bytes.length;) sent += patiently(() => writeSync(STDOUT, bytes, sent))
}

/** Gives the number of bytes moved. A stream that is not ready is tried again, and a closed one ends the thread. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer()
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EOF' || code === 'EPIPE' || code === 'ECONNRESET') process.exit(0)
      if (code !== 'EAGAIN') throw error
      sleep(0.2)
    }
  }
}
