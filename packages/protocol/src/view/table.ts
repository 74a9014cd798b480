/** Agents of one kind, a row each, with a column for each visible variable. */
export class Table<NumberName extends string = string, TextName extends string = string> {
  count = 0
  /** Goes up with each frame that changes this table. */
  version = 0
  /** Columns may be longer than `count`, and are replaced as the table grows. */
  readonly numbers = {} as Record<NumberName, Int32Array>
  readonly texts = {} as Record<TextName, string[]>
  private capacity = 0

  /** The first `keyCount` number columns identify a row, and the rows are sorted by them. */
  constructor(
    readonly numberNames: readonly NumberName[],
    readonly textNames: readonly TextName[],
    readonly keyCount: number,
  ) {
    for (const name of numberNames) this.numbers[name] = new Int32Array(0)
    for (const name of textNames) this.texts[name] = []
  }

  /** Rows that are added hold any values. */
  resize(count: number): void {
    this.count = count
    if (count <= this.capacity) return
    this.capacity = Math.max(count, Math.ceil(this.capacity * 1.5))
    for (const name of this.numberNames) {
      const longer = new Int32Array(this.capacity)
      longer.set(this.numbers[name])
      this.numbers[name] = longer
    }
    for (const name of this.textNames) {
      const column = this.texts[name]
      while (column.length < this.capacity) column.push('')
    }
  }

  /** Carries out the edits from the top. New rows hold zeros and empty texts. */
  editRows(edits: readonly RowEdit[]): void {
    const oldCount = this.count
    const newCount = edits.reduce((count, edit) => count + edit.add - edit.drop, oldCount)
    this.resize(Math.max(oldCount, newCount))
    for (const name of this.numberNames) editColumn(this.numbers[name], oldCount, edits, 0)
    for (const name of this.textNames) editColumn(this.texts[name], oldCount, edits, '')
    this.count = newCount
  }
}

/** Keep so many rows, drop so many, then add so many. Rows after the last edit are kept. */
export interface RowEdit {
  keep: number
  drop: number
  add: number
}

interface Column<Cell> {
  [row: number]: Cell
  slice(start: number, end: number): ArrayLike<Cell>
}

function editColumn<Cell>(column: Column<Cell>, count: number, edits: readonly RowEdit[], blank: Cell): void {
  const old = column.slice(0, count)
  let from = 0
  let to = 0
  for (const { keep, drop, add } of edits) {
    for (let i = 0; i < keep; i++) column[to++] = old[from++]
    from += drop
    for (let i = 0; i < add; i++) column[to++] = blank
  }
  while (from < count) column[to++] = old[from++]
}
