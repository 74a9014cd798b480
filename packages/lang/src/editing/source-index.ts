import type { SourceRange } from '../errors.ts'
import { tokenize } from '../lex/lexer.ts'
import { isKeyword, type NameToken, type Token } from '../lex/token.ts'
import type { BreedDeclaration } from '../tree.ts'

/** A name of the model's own, at the place where it is made. */
export type Definition = Pick<NameToken, 'name' | 'text'> &
  SourceRange &
  (
    | { kind: 'widget' }
    | { kind: 'variable'; section: string }
    | { kind: 'breed'; breed: BreedDeclaration }
    | { kind: 'command' | 'reporter'; inputs: string[]; from: number; to: number }
    | { kind: 'local'; isInput: boolean; scopeEnd: number }
  )

export type LocalDefinition = Definition & { kind: 'local' }
export type ProcedureDefinition = Definition & { kind: 'command' | 'reporter' }

/** What one text declares and mentions. Unlike the parser's tree, it can be had of code that is half written. */
export interface SourceIndex {
  source: string
  text: string
  /** Every name, in order. */
  names: NameToken[]
  definitions: Definition[]
  /** In order, so that an inner one comes after the one that it hides. */
  locals: LocalDefinition[]
  extensions: string[]
  includes: { path: string; range: SourceRange }[]
}

const BREED_KEYWORDS = new Set(['breed', 'directed-link-breed', 'undirected-link-breed'])

/** Indexes the Code tab or an included file. */
export function indexFile(text: string, source: string): SourceIndex {
  const { index, tokens } = emptyIndex(text, source)
  for (let at = 0; at < tokens.length; at++) {
    const keyword = tokens[at]
    if (keyword.type !== 'name') continue
    if (keyword.name === 'to' || keyword.name === 'to-report') at = indexProcedure(index, tokens, at) - 1
    else if (isKeyword(keyword.name) || keyword.name === 'breed') {
      indexSection(index, keyword.name, bracketedAt(tokens, at + 1))
    }
  }
  return index
}

/** Indexes commands or a reporter from outside the Code tab. */
export function indexSnippet(text: string, source: string): SourceIndex {
  const { index, tokens } = emptyIndex(text, source)
  indexLocals(index, tokens, text.length)
  return index
}

export function isProcedure(definition: Definition): definition is ProcedureDefinition {
  return definition.kind === 'command' || definition.kind === 'reporter'
}

function emptyIndex(text: string, source: string): { index: SourceIndex; tokens: Token[] } {
  const tokens = tokenize(text, source).filter((token) => token.type !== 'comment')
  const names = namesAmong(tokens)
  return { tokens, index: { source, text, names, definitions: [], locals: [], extensions: [], includes: [] } }
}

function indexSection(index: SourceIndex, keyword: string, items: Token[]): void {
  const names = namesAmong(items)
  if (keyword === '__includes') {
    for (const item of items) {
      if (item.type !== 'literal' || typeof item.value !== 'string') continue
      index.includes.push({ path: item.value, range: item })
    }
  } else if (keyword === 'extensions') {
    index.extensions.push(...names.map(({ name }) => name))
  } else if (!BREED_KEYWORDS.has(keyword)) {
    for (const name of names) index.definitions.push({ ...name, kind: 'variable', section: keyword })
  } else if (names.length >= 2) {
    const breed: BreedDeclaration = {
      kind: keyword === 'breed' ? 'turtle' : 'link',
      index: 0,
      plural: names[0].name,
      singular: names[1].name,
      directed: keyword === 'directed-link-breed',
      owns: [],
    }
    for (const name of names.slice(0, 2)) index.definitions.push({ ...name, kind: 'breed', breed })
  }
}

/** Gives the place of the token that ends the procedure: its `end`, or failing that the next keyword. */
function indexProcedure(index: SourceIndex, tokens: Token[], start: number): number {
  let stop = start + 1
  while (stop < tokens.length - 1 && !isKeywordToken(tokens[stop])) stop++
  const [keyword, name, last] = [tokens[start], tokens[start + 1], tokens[stop]]
  if (name.type !== 'name' || name === last) return stop

  const inputs = namesAmong(bracketedAt(tokens, start + 2))
  index.definitions.push({
    ...name,
    kind: nameOf(keyword) === 'to' ? 'command' : 'reporter',
    inputs: inputs.map((input) => input.text),
    from: keyword.start,
    to: nameOf(last) === 'end' ? last.end : last.start,
  })
  for (const input of inputs) index.locals.push({ ...input, kind: 'local', isInput: true, scopeEnd: last.start })
  indexLocals(index, tokens.slice(start + 2, stop), last.start)
  return stop
}

/** A local lasts to the end of the brackets that it was made in. */
function indexLocals(index: SourceIndex, tokens: Token[], end: number): void {
  const blocks: LocalDefinition[][] = []
  function define(names: NameToken[], isInput: boolean): void {
    for (const name of names) {
      const local: LocalDefinition = { ...name, kind: 'local', isInput, scopeEnd: end }
      index.locals.push(local)
      blocks.at(-1)?.push(local)
    }
  }

  tokens.forEach((token, at) => {
    if (token.type === '[') {
      blocks.push([])
      const { names, next } = nameOrNamesAt(tokens, at + 1)
      if (nameOf(tokens.at(next)) === '->') define(names, true)
    } else if (token.type === ']') {
      for (const local of blocks.pop() ?? []) local.scopeEnd = token.start
    } else if (nameOf(token) === 'let' || nameOf(token) === '__let') {
      define(nameOrNamesAt(tokens, tokens.at(at + 1)?.type === '(' ? at + 2 : at + 1).names, false)
    }
  })
}

function nameOrNamesAt(tokens: Token[], at: number): { names: NameToken[]; next: number } {
  if (tokens.at(at)?.type !== '[') return { names: namesAmong(tokens.slice(at, at + 1)), next: at + 1 }
  const items = bracketedAt(tokens, at)
  return { names: namesAmong(items), next: at + items.length + 2 }
}

/** What follows a `[`, up to the next bracket or keyword. */
function bracketedAt(tokens: Token[], at: number): Token[] {
  if (tokens.at(at)?.type !== '[') return []
  let stop = at + 1
  while (stop < tokens.length && !'[]'.includes(tokens[stop].type) && !isKeywordToken(tokens[stop])) stop++
  return tokens.slice(at + 1, stop)
}

function namesAmong(tokens: Token[]): NameToken[] {
  return tokens.filter((token) => token.type === 'name')
}

function nameOf(token: Token | undefined): string | null {
  return token?.type === 'name' ? token.name : null
}

function isKeywordToken(token: Token): boolean {
  return token.type === 'name' && isKeyword(token.name)
}
