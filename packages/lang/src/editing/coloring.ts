import { tokenize } from '../lex/lexer.ts'
import { isKeyword, type Token } from '../lex/token.ts'
import { Symbols } from './symbols.ts'

export type Coloring = 'comment' | 'constant' | 'keyword' | 'command' | 'reporter'

export interface ColoredRun {
  start: number
  end: number
  coloring: Coloring
}

const NO_MODEL = new Symbols([])

/** NetLogo's five colours. The model's own names have none. Any whole lines of code may be given. */
export function colorRuns(text: string, symbols: Symbols = NO_MODEL): ColoredRun[] {
  const tokens = tokenize(text)
  return tokens.flatMap((token, index) => {
    const coloring = declaresBreed(tokens, index) ? 'keyword' : coloringOf(token, symbols)
    return coloring ? { start: token.start, end: token.end, coloring } : []
  })
}

/** `breed` is a keyword before two names in brackets, and a variable elsewhere. */
function declaresBreed(tokens: Token[], index: number): boolean {
  const token = tokens[index]
  if (token.type !== 'name' || token.name !== 'breed' || tokens[index - 1]?.text === '=') return false
  return ['[', 'name', 'name', ']'].every((type, ahead) => tokens[index + 1 + ahead]?.type === type)
}

function coloringOf(token: Token, { definitions, breedWords, vocabulary }: Symbols): Coloring | null {
  if (token.type === 'comment') return 'comment'
  // A string that is still being typed has no closing quote.
  if (token.type === 'literal' || token.text.startsWith('"')) return 'constant'
  if (token.type !== 'name') return null
  if (isKeyword(token.name)) return 'keyword'
  if (definitions.has(token.name)) return null
  if (vocabulary.variables.has(token.name)) return 'reporter'
  return vocabulary.primitives.get(breedWords.get(token.name)?.stem ?? token.name)?.kind ?? null
}
