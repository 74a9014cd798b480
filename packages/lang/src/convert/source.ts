import { readDeclarations, type Declarations } from './declarations.ts'
import { readOutline, TooDeep, type Outline, type Span } from './outline.ts'

export interface Edit extends Span {
  text: string
}

/** Edits that are made together or not at all. */
export interface Change {
  /** What was done and why, in a sentence for the user. */
  reason: string
  edits: Edit[]
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text })
export const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text })

/** An edit, with where its text starts in the result. */
interface MadeEdit extends Edit {
  newStart: number
}

/** One piece of a model's code as it is rewritten. It remembers where each character came from. */
export class Source {
  outline: Outline = { items: [], names: [] }
  declarations: Declarations = { sections: [], procedures: [] }
  /** Each change made, and where in the original text. */
  readonly log: { reason: string; offset: number }[] = []
  /** The edits of each pass, latest first. */
  private readonly passes: MadeEdit[][] = []

  constructor(
    public text: string,
    /** The Code tab or an included file, rather than a widget's or an experiment's code. */
    readonly isProgram: boolean,
  ) {
    this.read()
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  /** Makes the changes that do not overlap an earlier one, and reports whether that was all of them. */
  apply(changes: Change[]): boolean {
    if (changes.length === 0) return true
    const isReplaced = new Uint8Array(this.text.length + 1)
    const isInsertedAt = new Uint8Array(this.text.length + 1)
    const isFree = ({ start, end }: Edit): boolean =>
      start === end
        ? !(isReplaced[start - 1] && isReplaced[start])
        : !isReplaced.subarray(start, end).includes(1) && !isInsertedAt.subarray(start + 1, end).includes(1)

    const made = changes.filter(({ edits }) => {
      if (!edits.every(isFree)) return false
      for (const { start, end } of edits) {
        isReplaced.fill(1, start, end)
        if (start === end) isInsertedAt[start] = 1
      }
      return true
    })
    for (const { reason, edits } of made) this.log.push({ reason, offset: this.originalOffset(edits[0].start) })
    this.edit(made.flatMap((change) => change.edits))
    return made.length === changes.length
  }

  /** Where the character at `offset` was before any change. New text maps to the start of what it replaced. */
  originalOffset(offset: number): number {
    return this.passes.reduce(offsetBefore, offset)
  }

  private edit(edits: Edit[]): void {
    const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
    let [text, copied] = ['', 0]
    const pass = ordered.map((edit) => {
      text += this.text.slice(copied, edit.start) + edit.text
      copied = edit.end
      return { ...edit, newStart: text.length - edit.text.length }
    })
    this.text = text + this.text.slice(copied)
    this.passes.unshift(pass)
    this.read()
  }

  private read(): void {
    try {
      this.outline = readOutline(this.text)
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error
      this.outline = { items: [], names: [] }
    }
    if (this.isProgram) this.declarations = readDeclarations(this.outline)
  }
}

function offsetBefore(offset: number, edits: MadeEdit[]): number {
  // A binary search for the number of edits that start at or before the offset.
  let [count, most] = [0, edits.length]
  while (count < most) {
    const middle = (count + most) >> 1
    if (edits[middle].newStart <= offset) count = middle + 1
    else most = middle
  }
  if (count === 0) return offset
  const { start, end, text, newStart } = edits[count - 1]
  const distancePast = offset - newStart - text.length
  return distancePast < 0 ? start : end + distancePast
}
