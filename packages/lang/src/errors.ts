/** A stretch of one source: the Code tab, an included file, a widget's code or a typed command. */
export interface SourceRange {
  /** Empty for the Code tab; the path as written for an included file; otherwise whatever the caller named it. */
  source: string
  start: number
  end: number
}

export interface Diagnostic {
  /** Stable across releases, for programs. */
  code: string
  /** NetLogo's own wording, for people. */
  message: string
}

export class CompileError extends Error {
  override readonly name = 'CompileError'
  readonly code: string
  readonly range: SourceRange

  constructor({ code, message }: Diagnostic, { source, start, end }: SourceRange) {
    super(message)
    this.code = code
    this.range = { source, start, end }
  }
}

export function fail(diagnostic: Diagnostic, range: SourceRange): never {
  throw new CompileError(diagnostic, range)
}
