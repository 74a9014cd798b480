import { lists } from './lists.ts'
import type { Results } from './results.ts'
import { spreadsheet } from './spreadsheet.ts'
import { stats } from './stats.ts'
import { table } from './table.ts'
import { tidy } from './tidy.ts'

export { valueText } from './cells.ts'
export type { Report, Results } from './results.ts'
export { tableHeading, tableRowWriter } from './table.ts'

const WRITERS = { table, spreadsheet, stats, lists, tidy }
const CHUNK_LENGTH = 64 * 1024

export type Format = keyof typeof WRITERS

/** A results file, a piece at a time. The memory that it takes does not grow with the number of runs. */
export async function* writeResults(format: Format, results: Results): AsyncGenerator<string> {
  let chunk = ''
  for await (const text of WRITERS[format](results)) {
    await results.giveWay?.()
    chunk += text
    if (chunk.length < CHUNK_LENGTH) continue
    yield chunk
    chunk = ''
  }
  yield chunk
}
