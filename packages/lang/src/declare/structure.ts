import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import { TokenStream } from '../lex/token-stream.ts'
import { isKeyword, type NameToken, type Token } from '../lex/token.ts'

export interface BreedSection {
  keyword: NameToken
  plural: NameToken
  singular: NameToken
}

export interface VariableSection {
  keyword: NameToken
  names: NameToken[]
}

export interface ProcedureOutline {
  isReporter: boolean
  name: NameToken
  inputs: NameToken[]
  body: TokenStream
}

/** One file's declarations, with procedure bodies still unparsed. */
export interface FileStructure {
  extensions: NameToken[]
  includes: { path: string; token: Token }[]
  breeds: BreedSection[]
  variables: VariableSection[]
  procedures: ProcedureOutline[]
}

const BREED_KEYWORDS = new Set(['breed', 'directed-link-breed', 'undirected-link-breed'])

export function readStructure(text: string, source: string): FileStructure {
  const tokens = TokenStream.of(text, source)
  const file: FileStructure = { extensions: [], includes: [], breeds: [], variables: [], procedures: [] }
  const seenSections = new Set<string>()

  while (!tokens.isAtEnd) {
    const keyword = tokens.next()
    if (keyword.type === 'name' && (keyword.name === 'to' || keyword.name === 'to-report')) {
      file.procedures.push(readProcedure(keyword, tokens))
    } else if (file.procedures.length > 0) {
      fail(diagnostics.expected('TO or TO-REPORT'), keyword)
    } else if (keyword.type === 'name' && BREED_KEYWORDS.has(keyword.name)) {
      file.breeds.push(readBreed(keyword, tokens))
    } else if (keyword.type === 'name' && isKeyword(keyword.name) && keyword.name !== 'end') {
      if (seenSections.has(keyword.name)) fail(diagnostics.redeclaration(keyword.name.replace(/^__/, '')), keyword)
      seenSections.add(keyword.name)
      if (keyword.name === '__includes') file.includes = readPaths(tokens)
      else if (keyword.name === 'extensions') file.extensions = readNames(tokens)
      else file.variables.push({ keyword, names: readNames(tokens) })
    } else {
      fail(diagnostics.expected('keyword'), keyword)
    }
  }
  return file
}

function readProcedure(keyword: NameToken, tokens: TokenStream): ProcedureOutline {
  const name = tokens.next()
  if (!isName(name)) fail(diagnostics.expected('identifier'), name)
  const inputs = tokens.peek().type === '[' ? readNames(tokens) : []
  const body: Token[] = []
  let token = tokens.next()
  while (token.type !== 'name' || token.name !== 'end') {
    if (token.type === 'end-of-input') fail(diagnostics.expected('END'), name)
    if (token.type === 'name' && isKeyword(token.name)) fail(diagnostics.expected('END'), token)
    body.push(token)
    token = tokens.next()
  }
  return { isReporter: keyword.name === 'to-report', name, inputs, body: TokenStream.endingAt(body, token) }
}

function readBreed(keyword: NameToken, tokens: TokenStream): BreedSection {
  const [plural, singular, surplus] = readNames(tokens)
  if (!plural) fail(diagnostics.expected('identifier'), keyword)
  if (!singular) fail(diagnostics.oneBreedName(keyword.name, plural.name), plural)
  if (surplus) fail(diagnostics.expected('closing bracket'), surplus)
  return { keyword, plural, singular }
}

function readNames(tokens: TokenStream): NameToken[] {
  return readBracketed(tokens, (token) => (isName(token) ? token : null))
}

function readPaths(tokens: TokenStream): FileStructure['includes'] {
  return readBracketed(tokens, (token) =>
    token.type === 'literal' && typeof token.value === 'string' ? { path: token.value, token } : null,
  )
}

function readBracketed<Item>(tokens: TokenStream, readItem: (token: Token) => Item | null): Item[] {
  const opening = tokens.next()
  if (opening.type !== '[') fail(diagnostics.expected('opening bracket'), opening)
  const items: Item[] = []
  for (let token = tokens.next(); token.type !== ']'; token = tokens.next()) {
    items.push(readItem(token) ?? fail(diagnostics.expected('closing bracket'), token))
  }
  return items
}

function isName(token: Token): token is NameToken {
  return token.type === 'name' && !isKeyword(token.name)
}
