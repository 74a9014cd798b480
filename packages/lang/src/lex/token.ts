import type { Diagnostic, SourceRange } from '../errors.ts'

/** What a literal token or a list literal stands for. `null` is `nobody`. */
export type Constant = number | string | boolean | null | readonly Constant[]

export type Punctuation = '(' | ')' | '[' | ']' | '{' | '}' | ','

interface TokenBase extends SourceRange {
  /** As typed. */
  text: string
}

export interface NameToken extends TokenBase {
  type: 'name'
  /** In lower case. */
  name: string
}

export type Token =
  | NameToken
  | (TokenBase & { type: 'literal'; value: Constant })
  | (TokenBase & { type: 'bad'; problem: Diagnostic })
  | (TokenBase & { type: Punctuation | 'comment' | 'extension-literal' | 'end-of-input' })

/** Names that are literals, so they work in list literals and cannot be redefined. */
export const constants: ReadonlyMap<string, Constant> = new Map(
  Object.entries({
    true: true,
    false: false,
    nobody: null,
    e: Math.E,
    pi: Math.PI,
    black: 0,
    gray: 5,
    grey: 5,
    white: 9.9,
    red: 15,
    orange: 25,
    brown: 35,
    yellow: 45,
    green: 55,
    lime: 65,
    turquoise: 75,
    cyan: 85,
    sky: 95,
    blue: 105,
    violet: 115,
    magenta: 125,
    pink: 135,
  }),
)

const KEYWORDS = new Set([
  'to',
  'to-report',
  'end',
  'globals',
  'extensions',
  '__includes',
  'directed-link-breed',
  'undirected-link-breed',
])

/** `breed` is not among them: it declares only at top level, and is a variable elsewhere. */
export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name) || name.endsWith('-own')
}
