import { MAX_NESTING } from '../diagnostics.ts'
import { Lexer } from '../lex/lexer.ts'
import type { NameToken, Token } from '../lex/token.ts'

export interface Span {
  start: number
  end: number
}

/** What stands between a pair of brackets or parentheses. */
export interface Group extends Span {
  type: 'block' | 'parentheses'
  items: Item[]
}

export type Item = Token | Group

/** Old code cannot go through the parser, which rejects it; so the converter works on this looser form. */
export interface Outline {
  items: Item[]
  /** Every name, at any depth, in order. */
  names: NameToken[]
}

/** Thrown for code that is nested past the limit. It is left as it is, for the parser to refuse. */
export class TooDeep extends Error {}

/** Unbalanced brackets are tolerated: one without its partner is an ordinary item. */
export function readOutline(text: string): Outline {
  const outline: Outline = { items: [], names: [] }
  const open: { group: Group; opening: Token }[] = []
  const lexer = new Lexer(text)
  for (let token = lexer.next(); token.type !== 'end-of-input'; token = lexer.next()) {
    const current = open.at(-1)?.group
    const items = current?.items ?? outline.items
    if (token.type === '[' || token.type === '(') {
      const type = token.type === '[' ? 'block' : 'parentheses'
      const group: Group = { type, start: token.start, end: text.length, items: [] }
      items.push(group)
      if (open.push({ group, opening: token }) > MAX_NESTING) throw new TooDeep()
    } else if (current && token.type === (current.type === 'block' ? ']' : ')')) {
      current.end = token.end
      open.pop()
    } else {
      items.push(token)
      if (token.type === 'name') outline.names.push(token)
    }
  }
  if (open.length === 0) return outline
  // Each group that is still open is the last item of the one around it.
  const flattened = open.flatMap(({ group, opening }, depth) => [
    opening,
    ...(depth + 1 < open.length ? group.items.slice(0, -1) : group.items),
  ])
  return { ...outline, items: [...outline.items.slice(0, -1), ...flattened] }
}

export function isGroup(item: Item | undefined): item is Group {
  return item?.type === 'block' || item?.type === 'parentheses'
}

export function isBlock(item: Item | undefined): item is Group & { type: 'block' } {
  return item?.type === 'block'
}

export function nameOf(item: Item | undefined): string | null {
  return item?.type === 'name' ? item.name : null
}

export function namesIn(item: Item | undefined): NameToken[] {
  return isBlock(item) ? item.items.filter((inner) => inner.type === 'name') : []
}

export function stringIn(item: Item | undefined): string | null {
  return item?.type === 'literal' && typeof item.value === 'string' ? item.value : null
}
