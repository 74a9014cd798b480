import type { SourceRange } from '../errors.ts'
import { tokenize } from '../lex/lexer.ts'
import { isKeyword } from '../lex/token.ts'
import type { Definition, LocalDefinition } from './source-index.ts'
import { wordsOfBreed, type Symbols } from './symbols.ts'

export interface TextEdit extends SourceRange {
  text: string
}

/** Null if the new name would leave the model's meaning as it is. */
export function whyNotRename(symbols: Symbols, definition: Definition, newName: string): string | null {
  const [token] = tokenize(newName)
  if (newName === '') return 'Type the new name.'
  if (token.type === 'literal' && /^\p{L}+$/u.test(newName)) return `${newName} is already a constant.`
  if (token.type !== 'name' || token.text !== newName) {
    return 'A name is one word, without spaces, brackets or quotes. It cannot start with a digit.'
  }
  if (isKeyword(token.name) || token.name === '->') return `${newName} would be read as a keyword.`

  for (const word of newWords(definition, token.name).values()) {
    const owner = ownerOf(word, symbols, definition)
    if (owner) return `${word} is already ${owner}.`
  }
  return null
}

/** Renaming a breed renames the words made from it too, such as `create-mice` and `mice-own`. */
export function renameEdits(symbols: Symbols, definition: Definition, newName: string): TextEdit[] {
  const words = newWords(definition, newName)
  return symbols.usesOf(definition).map(({ name, source, start, end }) => {
    return { source, start, end, text: words.get(name) ?? newName }
  })
}

/** The edits are those of this text, in order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text)
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0)
}

/** Each word that changes, and what it becomes. */
function newWords(definition: Definition, newName: string): Map<string, string> {
  if (newName === definition.name) return new Map()
  if (definition.kind !== 'breed') return new Map([[definition.name, newName]])
  const { breed, name } = definition
  const renamed = wordsOfBreed({ ...breed, [name === breed.plural ? 'plural' : 'singular']: newName })
  const pairs = wordsOfBreed(breed).map(([word], index): [string, string] => [word, renamed[index][0]])
  return new Map(pairs.filter(([word, changed]) => word !== changed))
}

function ownerOf(word: string, symbols: Symbols, renamed: Definition): string | null {
  const { vocabulary, definitions, breedWords, indexes } = symbols
  if (vocabulary.primitives.has(word)) return 'a primitive'
  if (vocabulary.variables.has(word)) return 'a built-in variable'
  if (definitions.has(word) || breedWords.has(word)) return 'a name in this model'
  const namesakes = indexes.flatMap((index) => index.locals).filter((local) => local.name === word)
  const clashes = namesakes.some((local) => renamed.kind !== 'local' || overlap(local, renamed))
  return clashes ? 'a local variable or an input' : null
}

function overlap(a: LocalDefinition, b: LocalDefinition): boolean {
  return a.source === b.source && a.start < b.scopeEnd && b.start < a.scopeEnd
}
