import { fail, formatValue, isList, javaDoubleText, type ObjectStore, type Value } from '@bale/engine/extension'
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { Table } from './table.ts'

// `JSON.parse` would put keys that look like whole numbers first. The messages are those of NetLogo's JSON library.

const PROBLEMS: Readonly<Record<string, string>> = {
  ColonExpected: "Expected ':'",
  CommaExpected: 'Unterminated object',
  CloseBraceExpected: 'Unterminated object',
  CloseBracketExpected: 'Unterminated array',
  PropertyNameExpected: 'Expected name',
  UnexpectedEndOfString: 'Unterminated string',
}
const OPENINGS: Readonly<Record<string, string>> = {
  array: 'BEGIN_ARRAY',
  number: 'NUMBER',
  boolean: 'BOOLEAN',
  null: 'NULL',
}

/** `heading` opens the message if the text is no JSON object. */
export function tableFromJson(store: ObjectStore, text: string, heading: string): Table {
  const errors: ParseError[] = []
  const root = parseTree(text, errors)
  if (root?.type !== 'object') {
    const found = OPENINGS[root?.type ?? ''] ?? 'STRING'
    const place = placeOf(text, root?.offset ?? 0)
    fail(`${heading} java.lang.IllegalStateException: Expected BEGIN_OBJECT but was ${found} at ${place} path $`)
  }
  if (errors.length > 0) {
    const [{ error, offset }] = errors
    const problem = PROBLEMS[printParseErrorCode(error)] ?? 'Expected value'
    fail(`${heading} com.google.gson.stream.MalformedJsonException: ${problem} at ${placeOf(text, offset + 1)} path $.`)
  }
  return valueOf(store, root) as Table
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n')
  return `line ${lines.length} column ${lines.at(-1)!.length + 1}`
}

function valueOf(store: ObjectStore, { type, value, children = [] }: Node): Value {
  if (type === 'array') return children.map((child) => valueOf(store, child))
  if (type === 'number' && !Number.isFinite(value)) fail('The JSON holds a number that is too large for NetLogo.')
  if (type !== 'object') return value as Value
  const table = new Table(store)
  for (const { children: [key, item] = [] } of children) table.put(key.value as string, valueOf(store, item))
  return table
}

export function toJson(value: Value): string {
  if (typeof value === 'number') return javaDoubleText(value)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  if (isList(value)) return `[${value.map(toJson).join()}]`
  if (!(value instanceof Table)) return fail(`${formatValue(value)} cannot be written as JSON.`)
  const members = value.pairs().map(([key, item]) => {
    return `${JSON.stringify(typeof key === 'number' ? javaDoubleText(key) : formatValue(key))}:${toJson(item)}`
  })
  return `{${members.join()}}`
}
