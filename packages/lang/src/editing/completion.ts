import { tokenize } from '../lex/lexer.ts'
import { constants } from '../lex/token.ts'
import { primitivesByTopic } from '../syntax/primitives.ts'
import type { Syntax } from '../syntax/syntax.ts'
import { isProcedure, type Definition } from './source-index.ts'
import type { Symbols } from './symbols.ts'

export interface Suggestion {
  name: string
  kind: 'keyword' | 'command' | 'reporter' | 'variable' | 'constant'
  /** Whether the model defines it. */
  isOwn: boolean
}

export interface Suggestions {
  /** Where the word being typed starts. */
  from: number
  options: Suggestion[]
}

export const DECLARATION_KEYWORDS = [
  'to',
  'to-report',
  'globals',
  'breed',
  'directed-link-breed',
  'undirected-link-breed',
  'turtles-own',
  'patches-own',
  'links-own',
  'extensions',
  '__includes',
]

/** A name that follows one of these is new, so no other name can be meant. */
const NAMING_WORDS = new Set(['to', 'to-report', 'let'])

const UNUSABLE = new Set<Syntax>([...primitivesByTopic.internal, ...primitivesByTopic.retired])

/** The names that may stand at an offset of an indexed text. Null in a comment, a string or a new name. */
export function suggest(symbols: Symbols, source: string, offset: number, isSnippet: boolean): Suggestions | null {
  const index = symbols.indexOf(source)
  if (!index) return null
  const lineStart = index.text.lastIndexOf('\n', offset - 1) + 1
  const line = tokenize(index.text.slice(lineStart, offset)).slice(0, -1)
  const typed = line.at(-1)?.end === offset - lineStart ? line.pop() : undefined
  if (typed && /^[;"\d]/.test(typed.text)) return null
  const isWord = typed !== undefined && !/^[()[\]{},]$/.test(typed.text)
  const from = isWord ? lineStart + typed.start : offset
  if (NAMING_WORDS.has(line.at(-1)?.text.toLowerCase() ?? '')) return null
  if ([...index.definitions, ...index.locals].some((definition) => definition.start === from)) return null

  const isInside = index.definitions.some((each) => isProcedure(each) && each.end < from && from <= each.to)
  if (!isSnippet && !isInside) return { from, options: declarationKeywords(symbols) }
  const own = [...symbols.localsAt(source, from), ...symbols.definitions.values()].map(suggestionOf)
  const wantsHidden = isWord && typed.text.startsWith('_')
  const builtIn = builtInNames(symbols).filter(({ name }) => wantsHidden || !name.startsWith('__'))
  const end: Suggestion[] = isSnippet ? [] : [{ name: 'end', kind: 'keyword', isOwn: false }]
  return { from, options: [...own, ...builtIn, ...end] }
}

function declarationKeywords({ breedWords }: Symbols): Suggestion[] {
  const owns = [...breedWords.keys()].filter((name) => name.endsWith('-own'))
  return [...DECLARATION_KEYWORDS, ...owns].map((name) => ({ name, kind: 'keyword', isOwn: false }))
}

function suggestionOf(definition: Definition): Suggestion {
  const kind = isProcedure(definition) ? definition.kind : definition.kind === 'breed' ? 'reporter' : 'variable'
  return { name: definition.text, kind, isOwn: true }
}

function builtInNames({ vocabulary, breedWords, definitions }: Symbols): Suggestion[] {
  const options: Suggestion[] = []
  function add(name: string, kind: Suggestion['kind'] | undefined, isOwn = false): void {
    if (kind && !definitions.has(name)) options.push({ name, kind, isOwn })
  }
  for (const [name, { stem }] of breedWords) add(name, vocabulary.primitives.get(stem)?.kind, true)
  for (const [name, syntax] of vocabulary.primitives) if (!UNUSABLE.has(syntax)) add(name, syntax.kind)
  for (const name of vocabulary.variables.keys()) add(name, 'variable')
  for (const name of constants.keys()) add(name, 'constant')
  return options
}
