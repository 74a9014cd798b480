import type { Call } from './calls.ts'
import { sectionNamed } from './declarations.ts'
import type { Span } from './outline.ts'
import { insert, replace, type Change, type Edit, type Source } from './source.ts'
import type { Vocabulary } from './vocabulary.ts'

/** What a rule sees of one piece of code. */
export interface Scene {
  source: Source
  vocabulary: Vocabulary
  /** Whether this is the Code tab, where new declarations go. */
  isCodeTab: boolean
  /** The calls of the given primitives, or all calls. */
  calls: (...names: string[]) => Call[]
}

export interface Rule {
  /** The NetLogo release whose change this makes up for. */
  olderThan: string
  changesIn: (scene: Scene) => Change[]
}

/** Replaces names wherever they stand, unless the model defines them itself. */
export function renamePrimitives(
  { source, vocabulary }: Scene,
  newNameOf: (name: string) => string | undefined,
  why = '',
): Change[] {
  return source.outline.names.flatMap((token) => {
    const newName = vocabulary.defines(token.name) ? undefined : newNameOf(token.name)
    if (newName === undefined) return []
    return { reason: `Replaced ${token.name} with ${newName}${why}`, edits: [replace(token, newName)] }
  })
}

export function lookUpIn(table: Record<string, string>): (name: string) => string | undefined {
  return (name) => (Object.hasOwn(table, name) ? table[name] : undefined)
}

/** Deletes code but not its line breaks, so that later lines keep their numbers. */
export function erase(source: Source, span: Span): Edit {
  return replace(span, source.slice(span).replace(/[^\n]/g, ''))
}

/** Adds a name to `globals` or `extensions`, declaring the section if need be. */
export function declare(source: Source, keyword: 'globals' | 'extensions', name: string): Edit {
  const section = sectionNamed(source.declarations, keyword)
  return section ? insert(section.block.start + 1, ` ${name} `) : insert(0, `${keyword} [ ${name} ]\n`)
}

export function addProcedure(source: Source, lines: string[]): Edit {
  return insert(source.text.length, `\n\n${lines.join('\n')}\n`)
}
