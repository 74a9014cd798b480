import { checkProgram, checkSnippet, CompileError, Kind, type Program } from '@bale/lang'
import { indexFile, Symbols, type Definition, type SourceIndex } from '@bale/lang/editing'
import type { AgentKindName, Model } from '@bale/model'

/** As much of a model as decides what its names mean. */
export type CodeModel = Pick<Model, 'code' | 'widgets'>

/** The text of each `.nls` file, by its path. */
export type Includes = ReadonlyMap<string, string>

/** How code from outside the Code tab is run. */
export interface SnippetRole {
  kind: 'command' | 'reporter'
  /** The observer, unless given. */
  runBy?: AgentKindName
  /** Whether each line stands alone, as an experiment's metrics do. */
  eachLine?: boolean
}

export const NO_INCLUDES: Includes = new Map()
/** The `source` of the Code tab, and of a snippet that is being checked. */
export const [MAIN_SOURCE, SNIPPET_SOURCE] = ['', 'snippet']

/** A model's code at one moment. What is asked of it is worked out once. */
export class ModelCode {
  private knownSymbols?: Symbols
  private checked?: { program: Program | null; errors: CompileError[] }

  constructor(
    readonly model: CodeModel,
    readonly includes: Includes = NO_INCLUDES,
  ) {}

  textOf(source: string): string | undefined {
    return source === MAIN_SOURCE ? this.model.code : this.includes.get(source)
  }

  withText(source: string, text: string): ModelCode {
    if (text === this.textOf(source)) return this
    if (source === MAIN_SOURCE) return new ModelCode({ ...this.model, code: text }, this.includes)
    return new ModelCode(this.model, new Map(this.includes).set(source, text))
  }

  get symbols(): Symbols {
    return (this.knownSymbols ??= new Symbols(this.indexFiles(), this.widgetVariables()))
  }

  /** The errors in the Code tab, its included files and the widgets' variable names. */
  get errors(): CompileError[] {
    return this.check().errors
  }

  /** Null if the snippet is sound or blank, and if the model's declarations are too broken to tell. */
  errorIn(text: string, { kind, runBy = 'observer', eachLine }: SnippetRole): CompileError | null {
    const { program } = this.check()
    if (!program) return null
    // Spaces stand for what comes before a line, so that its error is placed in the whole text.
    const snippets = eachLine ? [...text.matchAll(/.+/g)].map((line) => ' '.repeat(line.index) + line[0]) : [text]
    return errorOf(() => {
      for (const snippet of snippets.filter((each) => each.trim() !== '')) {
        checkSnippet(program, { text: snippet, kind, source: SNIPPET_SOURCE, runBy: Kind[runBy] })
      }
    })
  }

  private check(): { program: Program | null; errors: CompileError[] } {
    if (this.checked) return this.checked
    let program: Program | null = null
    const error = errorOf(() => {
      program = checkProgram({
        code: this.model.code,
        interfaceGlobals: this.widgetVariables(),
        readInclude: (path) => this.textOf(path) ?? null,
      })
    })
    return (this.checked = { program, errors: error ? [error] : [] })
  }

  /** The Code tab, and the files that it includes directly or through others. */
  private indexFiles(): SourceIndex[] {
    const indexes = [indexFile(this.model.code, MAIN_SOURCE)]
    for (const { includes } of indexes) {
      for (const { path } of includes) {
        const text = this.textOf(path)
        if (text !== undefined && !indexes.some(({ source }) => source === path)) indexes.push(indexFile(text, path))
      }
    }
    return indexes
  }

  private widgetVariables(): Definition[] {
    return this.model.widgets.flatMap((widget, index): Definition[] => {
      if (!('variable' in widget)) return []
      const text = widget.variable
      const source = `widget:${index}:variable`
      return [{ kind: 'widget', name: text.toLowerCase(), text, source, start: 0, end: text.length }]
    })
  }
}

function errorOf(check: () => void): CompileError | null {
  try {
    check()
    return null
  } catch (error) {
    if (error instanceof CompileError) return error
    throw error
  }
}
