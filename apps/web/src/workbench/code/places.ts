import type { SourceRange } from '@bale/lang'
import { isProcedure, type Definition } from '@bale/lang/editing'
import { LineIndex } from '@bale/model'
import { placeOf } from '../editor/meaning.ts'
import { MAIN_SOURCE, type ModelCode } from '../editor/model-code.ts'

/** Somewhere in the code that the user can go. */
export interface Place {
  label: string
  /** Such as `line 12`. */
  where: string
  range: SourceRange
}

export function titleOf(source: string): string {
  return source === MAIN_SOURCE ? 'Main' : source
}

export function procedurePlaces(code: ModelCode): Place[] {
  const procedures = code.indexes.flatMap((index) => index.definitions).filter(isProcedure)
  const locate = locator(code)
  return procedures
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((procedure) => ({ label: procedure.text, where: locate(procedure), range: procedure }))
}

export function placesOfUse(code: ModelCode, definition: Definition): Place[] {
  const locate = locator(code)
  return code.symbols.usesOf(definition).flatMap((use) => {
    const text = code.textOf(use.source)
    if (text === undefined) return []
    const line = text.slice(text.lastIndexOf('\n', use.start) + 1).split('\n', 1)[0]
    return { label: line.trim(), where: locate(use), range: use }
  })
}

/** Makes a function that says where a range is. */
export function locator(code: ModelCode): (range: SourceRange) => string {
  const lines = new Map(code.indexes.map(({ source, text }) => [source, new LineIndex(text)]))
  return ({ source, start }) => {
    const line = lines.get(source)?.lineAt(start)
    if (line === undefined) return `in ${placeOf(source)}`
    return lines.size === 1 ? `line ${line}` : `${titleOf(source)}, line ${line}`
  }
}
