import { Conversion, type OldCode } from './conversion.ts'
import { sectionNamed } from './declarations.ts'
import { laterPrimitives } from './name-clashes.ts'
import { stringIn } from './outline.ts'
import { RULES } from './rules/index.ts'
import { Source } from './source.ts'
import { Vocabulary } from './vocabulary.ts'

export type { OldCode } from './conversion.ts'
export type { PlotRenames } from './rules/plot-names.ts'

export interface ConvertedText {
  text: string
  /** Each change, with its place in the original text. */
  log: readonly { reason: string; offset: number }[]
  /** Where a character of `text` was in the original. */
  originalOffset(offset: number): number
}

export interface ConvertedCode {
  code: ConvertedText
  snippets: ConvertedText[]
  /** The model's own names that have since become primitives, with their new names. */
  renamed: Map<string, string>
}

const MAX_INCLUDES = 1000

/** Whether `convertCode` might change anything. It is much quicker, which matters for models that need nothing. */
export function mayNeedConversion({ code, snippets, interfaceGlobals, isOlderThan, plotRenames }: OldCode): boolean {
  if (plotRenames || RULES.some((rule) => isOlderThan(rule.olderThan))) return true
  const everything = [code, ...snippets, ...interfaceGlobals].join('\n').toLowerCase()
  return laterPrimitives(isOlderThan).some((name) => everything.includes(name))
}

/** Rewrites the code of an old model for NetLogo 6.4. What it cannot make sense of stays, for the checker to report. */
export function convertCode(old: OldCode): ConvertedCode {
  const code = new Source(old.code, true)
  const snippets = old.snippets.map((text) => new Source(text, false))
  const { includes, isComplete } = readIncludes(code, old.readInclude)
  const sources = [code, ...snippets, ...includes]
  const renamed = new Conversion(sources, code, old, isComplete).run([])
  return { code, snippets, renamed }
}

/** Rewrites a file that an old model includes. `converted` is that model's code after `convertCode`. */
export function convertIncludedCode(
  text: string,
  converted: OldCode,
  renamed: Iterable<[string, string]>,
): ConvertedText {
  const included = new Source(text, true)
  new Conversion([included], null, converted, false, [new Source(converted.code, true)]).run(renamed)
  return included
}

/** The names that program texts define, locals included. Unlike the checker, it copes with code that has errors. */
export function namesDefinedIn(programs: readonly string[]): string[] {
  const sources = programs.map((text) => new Source(text, true))
  return new Vocabulary(sources, [], true).definedNames()
}

function readIncludes(code: Source, read: OldCode['readInclude']): { includes: Source[]; isComplete: boolean } {
  const files = new Map<string, Source | null>([['', code]])
  for (const file of files.values()) {
    const items = (file && sectionNamed(file.declarations, '__includes')?.block.items) ?? []
    for (const path of items.map(stringIn)) {
      if (path === null || files.has(path)) continue
      const text = files.size < MAX_INCLUDES ? (read?.(path) ?? null) : null
      files.set(path, text === null ? null : new Source(text, true))
    }
  }
  const includes = [...files.values()].slice(1)
  return { includes: includes.filter((file) => file !== null), isComplete: !includes.includes(null) }
}
