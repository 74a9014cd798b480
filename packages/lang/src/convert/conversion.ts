import { quoteString } from '../lex/literal.ts'
import { readCalls, type Call } from './calls.ts'
import { findRenames } from './name-clashes.ts'
import { TooDeep } from './outline.ts'
import type { Rule, Scene } from './rule.ts'
import { RULES } from './rules/index.ts'
import { breedLists } from './rules/netlogo-3.ts'
import { renamedPlots, type PlotRenames } from './rules/plot-names.ts'
import { replace, Source, type Change } from './source.ts'
import { Vocabulary } from './vocabulary.ts'

export interface OldCode {
  /** The Code tab. */
  code: string
  /** The code of widgets, experiments and the like. */
  snippets: readonly string[]
  interfaceGlobals: readonly string[]
  /** Whether the NetLogo that saved the model came out before `release`, such as `6.0-RC1`. */
  isOlderThan: (release: string) => boolean
  /** The text of an included file, or null if it is not at hand. */
  readInclude?: (path: string) => string | null
  plotRenames?: PlotRenames
}

/** A rule runs again when one of its changes lay within another; each pass resolves a level of nesting. */
const MAX_PASSES = 50

/** Runs the rules over the pieces of one model's code. */
export class Conversion {
  private interfaceGlobals: readonly string[]
  private vocabulary: Vocabulary

  constructor(
    private readonly sources: Source[],
    private readonly codeTab: Source | null,
    private readonly old: OldCode,
    private readonly isComplete: boolean,
    /** Code that is converted already, and only lends its declarations. */
    private readonly context: Source[] = [],
  ) {
    this.interfaceGlobals = old.interfaceGlobals
    this.vocabulary = this.readVocabulary()
  }

  run(renamedBefore: Iterable<[string, string]>): Map<string, string> {
    if (this.old.isOlderThan(breedLists.olderThan)) this.applyEverywhere(breedLists.changesIn)

    const renamed = new Map([...findRenames(this.vocabulary, this.old.isOlderThan), ...renamedBefore])
    this.interfaceGlobals = this.interfaceGlobals.map((name) => renamed.get(name.toLowerCase()) ?? name)
    this.applyEverywhere((scene) => renameOwnNames(scene, renamed))

    for (const rule of RULES) {
      if (this.old.isOlderThan(rule.olderThan)) this.applyEverywhere(rule.changesIn)
    }
    if (this.old.plotRenames) this.applyEverywhere(renamedPlots(this.old.plotRenames))
    return renamed
  }

  private applyEverywhere(changesIn: Rule['changesIn']): void {
    const before = this.sources.map((source) => source.text)
    for (const source of this.sources) this.apply(changesIn, source)
    if (this.sources.some((source, index) => source.text !== before[index])) this.vocabulary = this.readVocabulary()
  }

  private apply(changesIn: Rule['changesIn'], source: Source): void {
    try {
      for (let pass = 0; pass < MAX_PASSES; pass++) {
        if (source.apply(changesIn(this.sceneOf(source)))) break
      }
      source.apply(this.changesInRunStrings(changesIn, source))
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error
    }
  }

  /** A string written right after `run` or `runresult` is code too. */
  private changesInRunStrings(changesIn: Rule['changesIn'], source: Source): Change[] {
    return this.sceneOf(source)
      .calls('run', 'runresult')
      .flatMap(({ inputs }) => {
        const literal = inputs.at(0)
        if (literal?.type !== 'literal' || typeof literal.value !== 'string') return []
        const inner = new Source(literal.value, false)
        this.apply(changesIn, inner)
        if (inner.log.length === 0) return []
        return { reason: inner.log[0].reason, edits: [replace(literal, quoteString(inner.text))] }
      })
  }

  private sceneOf(source: Source): Scene {
    const { vocabulary } = this
    let allCalls: Call[] | undefined
    const calls = (...names: string[]): Call[] => {
      const isWanted = (name: string | undefined): boolean => names.length === 0 || names.includes(name ?? '')
      if (!source.outline.names.some(({ name }) => isWanted(vocabulary.syntaxOf(name)?.name))) return []
      allCalls ??= readCalls(source.outline.items, vocabulary)
      if (names.length === 0) return allCalls
      return allCalls.filter((call) => isWanted(call.syntax.name) && !vocabulary.declared.has(call.token.name))
    }
    return { source, vocabulary, isCodeTab: source === this.codeTab, calls }
  }

  private readVocabulary(): Vocabulary {
    return new Vocabulary([...this.context, ...this.sources], this.interfaceGlobals, this.isComplete)
  }
}

function renameOwnNames({ source }: Scene, renamed: Map<string, string>): Change[] {
  return source.outline.names.flatMap((token) => {
    const newName = renamed.get(token.name)
    if (newName === undefined) return []
    const reason = `Renamed ${token.name} to ${newName}, to keep it apart from a newer primitive`
    return { reason, edits: [replace(token, newName)] }
  })
}
