/** A file that cannot be read or written as a model. The message names the cause and, where there is one, the line. */
export class ModelFileError extends Error {
  override readonly name = 'ModelFileError'
  /** What is wrong, without the line. */
  readonly reason: string
  /** Counted from 1. */
  readonly line: number | undefined

  constructor(reason: string, line?: number) {
    super(line === undefined ? reason : `Line ${line}: ${reason}`)
    this.reason = reason
    this.line = line
  }
}

/** A piece of a file, quoted for a message and cut to a readable length. */
export function quoteForMessage(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text)
}
