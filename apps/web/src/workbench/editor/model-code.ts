import { DIAGRAM_SOURCE, diagramCode } from '@bale/engine/system-dynamics'
import {
  checkProgram,
  checkSnippet,
  CompileError,
  dialect2d,
  dialect3d,
  Kind,
  type Program,
  type Syntax,
} from '@bale/lang'
import { indexFile, Symbols, vocabulary2d, vocabulary3d, type Definition, type SourceIndex } from '@bale/lang/editing'
import type { AgentKindName, Model } from '@bale/model'
import { pathInFolder } from '../../common/path-in-folder.ts'
import { knownExtension } from './extensions.ts'

/** As much of a model as decides what its names mean. */
export type CodeModel = Pick<Model, 'code' | 'widgets' | 'systemDynamics'>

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

interface Checked {
  program: Program | null
  errors: CompileError[]
}

const NO_INCLUDES: Includes = new Map()
/** The `source` of the Code tab, and of a snippet that is being checked. An included file's is its path. */
export const [MAIN_SOURCE, SNIPPET_SOURCE] = ['', 'snippet']

/** A model's code at one moment. What is asked of it is worked out once. */
export class ModelCode {
  private knownIndexes?: SourceIndex[]
  private knownSymbols?: Symbols
  private checked?: Checked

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

  /** The Code tab, then the files that it includes directly or through others. A missing one is empty. */
  get indexes(): readonly SourceIndex[] {
    if (this.knownIndexes) return this.knownIndexes
    const indexes = [indexFile(this.model.code, MAIN_SOURCE)]
    for (const { includes } of indexes) {
      for (const path of includes.map((include) => pathInFolder(include.path))) {
        const isNew = /\.nls$/i.test(path) && !indexes.some(({ source }) => source === path)
        if (isNew) indexes.push(indexFile(this.textOf(path) ?? '', path))
      }
    }
    return (this.knownIndexes = indexes)
  }

  get extensions(): string[] {
    return this.indexes.flatMap((index) => index.extensions)
  }

  /** While there are any, nothing can be checked here. The server may know them all the same. */
  get unknownExtensions(): string[] {
    return this.extensions.filter((name) => !knownExtension(name))
  }

  get symbols(): Symbols {
    if (this.knownSymbols) return this.knownSymbols
    const vocabulary = this.is3d ? vocabulary3d : vocabulary2d
    const primitives = new Map(vocabulary.primitives)
    for (const syntax of this.extensions.flatMap((name) => syntaxOfExtension(name) ?? [])) {
      for (const name of [syntax.name, ...syntax.aliases]) primitives.set(name, syntax)
    }
    const indexes = [...this.indexes, indexFile(this.diagramText, DIAGRAM_SOURCE)]
    return (this.knownSymbols = new Symbols(indexes, this.widgetVariables(), { ...vocabulary, primitives }))
  }

  /** The errors in the Code tab, its included files, the diagram and the widgets' variable names. */
  get errors(): CompileError[] {
    return this.check().errors
  }

  /** Null if the declarations are too broken to make one, or name an extension that is not known here. */
  get program(): Program | null {
    return this.check().program
  }

  /** Null if the snippet is sound or blank, and if the model's declarations are too broken to tell. */
  errorIn(text: string, { kind, runBy = 'observer', eachLine }: SnippetRole): CompileError | null {
    const { program } = this
    if (!program) return null
    // Spaces stand for what comes before a line, so that its error is placed in the whole text.
    const snippets = eachLine ? [...text.matchAll(/.+/g)].map((line) => ' '.repeat(line.index) + line[0]) : [text]
    return errorOf(() => {
      for (const snippet of snippets.filter((each) => each.trim() !== '')) {
        checkSnippet(program, { text: snippet, kind, source: SNIPPET_SOURCE, runBy: Kind[runBy] })
      }
    })
  }

  private get is3d(): boolean {
    return this.model.widgets.some((widget) => widget.type === 'view' && widget.depth)
  }

  private get diagramText(): string {
    return diagramCode(this.model.systemDynamics).text
  }

  private check(): Checked {
    if (this.checked) return this.checked
    const checked: Checked = { program: null, errors: [] }
    if (this.unknownExtensions.length > 0) return checked
    const fatal = errorOf(() => {
      checked.program = checkProgram({
        code: this.model.code,
        dialect: this.is3d ? dialect3d : dialect2d,
        generated: { text: this.diagramText, source: DIAGRAM_SOURCE },
        interfaceGlobals: this.widgetVariables(),
        readInclude: (path) => this.includes.get(pathInFolder(path)) ?? null,
        extensions: { names: () => [], find: syntaxOfExtension },
        onError: (error) => checked.errors.push(error),
      })
    })
    if (fatal) checked.errors.push(fatal)
    return (this.checked = checked)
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

function syntaxOfExtension(name: string): Syntax[] | null {
  return knownExtension(name)?.primitives.map(({ syntax }) => syntax) ?? null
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
