import { constants as constantValues, Kind, kindNames, typeName, Type, type KindName, type Syntax } from '@bale/lang'
import { vocabulary2d, vocabulary3d } from '@bale/lang/editing'
import { topics } from './topics/index.ts'
import type { Article, Example } from './writing.ts'

export interface Entry {
  name: string
  aliases: readonly string[]
  kind: 'command' | 'reporter' | 'variable' | 'constant' | 'keyword'
  /** How it is written: `item index sequence`. */
  usage: string
  /** Plain text, with code between backticks. */
  text: string
  /** The first sentence of the text. */
  summary: string
  examples: readonly Example[]
  /** Empty if any agent may use it, and for a keyword. */
  usedBy: KindName[]
  /** Whether it takes another number of inputs when it stands in parentheses. */
  isVariadic: boolean
}

export interface Chapter {
  title: string
  note?: string
  entries: Entry[]
}

/** A word, or a block in brackets. */
export const INPUT = /\[[^\]]*\]|\S+/g

/** The language itself, by topic. */
export const chapters: readonly Chapter[] = topics.map(({ title, note, articles }) => ({
  title,
  note,
  entries: Object.entries(articles).map(([name, article]) => entryOf(name, article)),
}))

/** Each entry under its name and its aliases. */
export function byName(from: readonly Chapter[]): Map<string, Entry> {
  const entries = from.flatMap((chapter) => chapter.entries)
  return new Map(entries.flatMap((entry) => [entry.name, ...entry.aliases].map((name) => [name, entry] as const)))
}

/** An extension's primitives have no names for their inputs, so the types stand in. */
export function extensionEntry(syntax: Syntax, text: string): Entry {
  const types = syntax.left ? [syntax.left, ...syntax.inputs] : syntax.inputs
  return entryOf(syntax.name, { inputs: types.map(inputName).join(' '), text, examples: [] }, syntax)
}

function firstSentence(text: string): string {
  return /^.*?\.(?= [A-Z`]|$)/.exec(text)?.[0] ?? text
}

function entryOf(name: string, article: Article, syntax = syntaxOf(name)): Entry {
  const variable = vocabulary3d.variables.get(name)
  const runBy = (syntax ?? variable)?.runBy ?? Kind.any
  const inputs: string[] = article.inputs.match(INPUT) ?? []
  return {
    name,
    aliases: syntax?.aliases ?? [],
    kind: syntax?.kind ?? (variable ? 'variable' : constantValues.has(name) ? 'constant' : 'keyword'),
    usage: inputs.toSpliced(syntax?.left ? 1 : 0, 0, name).join(' '),
    text: article.text,
    summary: firstSentence(article.text),
    examples: article.examples,
    usedBy: runBy === Kind.any ? [] : kindNames(runBy),
    isVariadic: (syntax?.repeatable ?? -1) >= 0,
  }
}

/** A primitive that takes another input in 3D is described as in 2D. */
function syntaxOf(name: string): Syntax | undefined {
  return vocabulary2d.primitives.get(name) ?? vocabulary3d.primitives.get(name)
}

function inputName(type: number): string {
  if ((type & Type.any) === Type.any) return 'value'
  if (type & Type.commandBlock) return '[ commands ]'
  if (type & Type.reporterBlock) return '[ reporter ]'
  return typeName(type).toLowerCase().replaceAll(' ', '-')
}
