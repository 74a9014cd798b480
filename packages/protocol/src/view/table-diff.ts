import type { ByteReader, ByteWriter } from './bytes.ts'
import type { RowEdit, Table } from './table.ts'

// A table's diff is its row edits, then for each column the runs of changed cells: length, gap, values. A length of
// zero ends the column. Numbers travel as differences, which are small for agents that move.

/** Writes what turns `sent` into `next`, and makes it so. Reports whether anything differed. */
export function writeTableDiff(writer: ByteWriter, sent: Table, next: Table): boolean {
  const edits = findRowEdits(sent, next)
  writer.unsigned(edits.length)
  for (const { keep, drop, add } of edits) {
    writer.unsigned(keep)
    writer.unsigned(drop)
    writer.unsigned(add)
  }
  if (edits.length > 0) sent.editRows(edits)

  let changes = edits.length
  for (const name of next.numberNames)
    changes += writeNumbers(writer, sent.numbers[name], next.numbers[name], next.count)
  for (const name of next.textNames) changes += writeTexts(writer, sent.texts[name], next.texts[name], next.count)
  if (changes > 0) sent.version++
  return changes > 0
}

export function applyTableDiff(reader: ByteReader, table: Table): void {
  const edits: RowEdit[] = []
  for (let left = reader.unsigned(); left > 0; left--) {
    edits.push({ keep: reader.unsigned(), drop: reader.unsigned(), add: reader.unsigned() })
  }
  if (edits.length > 0) table.editRows(edits)

  let changes = edits.length
  for (const name of table.numberNames) {
    const column = table.numbers[name]
    changes += readRuns(reader, table.count, (start, end) => {
      for (let row = start; row < end; row++) column[row] += reader.signed()
    })
  }
  for (const name of table.textNames) {
    const column = table.texts[name]
    changes += readRuns(reader, table.count, (start, end) => {
      for (let row = start; row < end; row++) column[row] = reader.text()
    })
  }
  if (changes > 0) table.version++
}

/** Merges the two sorted tables. Keys travel like any other column, so a wrong order costs only bytes. */
function findRowEdits(sent: Table, next: Table): RowEdit[] {
  const keyNames = next.numberNames.slice(0, next.keyCount)
  const sentKeys = keyNames.map((name) => sent.numbers[name])
  const nextKeys = keyNames.map((name) => next.numbers[name])
  let from = 0
  let to = 0

  /** Negative if the sent row is gone, positive if the next row is new. */
  function compareRows(): number {
    if (from === sent.count) return 1
    if (to === next.count) return -1
    for (let key = 0; key < sentKeys.length; key++) {
      const order = sentKeys[key][from] - nextKeys[key][to]
      if (order !== 0) return order
    }
    return 0
  }

  const edits: RowEdit[] = []
  let keep = 0
  if (keyNames.length === 0) from = to = keep = Math.min(sent.count, next.count)
  while (from < sent.count || to < next.count) {
    const order = compareRows()
    if (order <= 0) from++
    if (order >= 0) to++
    if (order === 0) {
      keep++
      continue
    }
    if (keep > 0 || edits.length === 0) edits.push({ keep, drop: 0, add: 0 })
    keep = 0
    if (order < 0) edits[edits.length - 1].drop++
    else edits[edits.length - 1].add++
  }
  return edits
}

function writeNumbers(writer: ByteWriter, sent: Int32Array, next: Int32Array, count: number): number {
  let runs = 0
  let previousEnd = 0
  for (let row = 0; row < count; row++) {
    if (sent[row] === next[row]) continue
    // Two unchanged cells cost no more than starting another run.
    let end = row + 1
    for (let ahead = end; ahead < count && ahead <= end + 2; ahead++) {
      if (sent[ahead] !== next[ahead]) end = ahead + 1
    }
    writer.unsigned(end - row)
    writer.unsigned(row - previousEnd)
    for (; row < end; row++) {
      writer.signed((next[row] - sent[row]) | 0)
      sent[row] = next[row]
    }
    previousEnd = end
    runs++
  }
  writer.unsigned(0)
  return runs
}

function writeTexts(writer: ByteWriter, sent: string[], next: string[], count: number): number {
  let runs = 0
  let previousEnd = 0
  for (let row = 0; row < count; row++) {
    if (sent[row] === next[row]) continue
    let end = row + 1
    while (end < count && sent[end] !== next[end]) end++
    writer.unsigned(end - row)
    writer.unsigned(row - previousEnd)
    for (; row < end; row++) writer.text((sent[row] = next[row]))
    previousEnd = end
    runs++
  }
  writer.unsigned(0)
  return runs
}

function readRuns(reader: ByteReader, count: number, readRun: (start: number, end: number) => void): number {
  let runs = 0
  let end = 0
  for (let length = reader.unsigned(); length > 0; length = reader.unsigned()) {
    const start = end + reader.unsigned()
    end = start + length
    if (end > count) throw new Error('The view frame names an agent that is not in the view.')
    readRun(start, end)
    runs++
  }
  return runs
}
