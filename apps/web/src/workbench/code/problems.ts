import type { CompileError, SourceRange } from '@bale/lang'
import { hintFor } from '@bale/lang/editing'
import { LineIndex } from '@bale/model'
import type { DraftProblem } from '@bale/protocol'
import { pathInFolder } from '../../common/path-in-folder.ts'
import { MAIN_SOURCE, type ModelCode } from '../editor/model-code.ts'
import { locator } from './places.ts'

export interface Problem {
  message: string
  hint?: string
  where?: string
  /** Absent unless it lies in the Code tab or an included file. */
  range?: SourceRange
}

const MOST_PROBLEMS = 20

/** The errors found here. If there are none, the room's own objection, for as long as it may still apply. */
export function problemsOf(code: ModelCode, refusal: DraftProblem | null): Problem[] {
  if (code.errors.length === 0) return refusal ? problemsInRefusal(code, refusal) : []
  const locate = locator(code)
  return code.errors.slice(0, MOST_PROBLEMS).map((error) => {
    const range = { ...error.range, source: pathInFolder(error.range.source) }
    const text = code.textOf(range.source)
    if (text === undefined) return { message: error.message, where: locate(range) }
    return { message: error.message, hint: hintOf(error, text, code), where: locate(range), range }
  })
}

function hintOf({ code, message, range }: CompileError, text: string, { symbols }: ModelCode): string | undefined {
  const locals = symbols.indexes.flatMap((index) => index.locals.map(({ name }) => name))
  const ownNames = [...symbols.definitions.keys(), ...symbols.breedWords.keys(), ...locals]
  return hintFor({ code, message, text: text.slice(range.start, range.end), ownNames }) ?? undefined
}

function problemsInRefusal(code: ModelCode, { message, diagnostic }: DraftProblem): Problem[] {
  if (!diagnostic) return [{ message }]
  const source = diagnostic.source === 'Code' ? MAIN_SOURCE : pathInFolder(diagnostic.source)
  const text = code.textOf(source)
  if (text === undefined) return [{ message: diagnostic.message, where: diagnostic.source }]
  const lineStart = new LineIndex(text).startOf(diagnostic.line)
  if (!text.startsWith(diagnostic.excerpt, lineStart)) return []
  const start = lineStart + diagnostic.column - 1
  const range = { source, start, end: start + diagnostic.length }
  return [{ message: diagnostic.message, where: locator(code)(range), range }]
}
