import { isSame, type Model, type ModelFormat, readModelFile, rewriteModel } from '@bale/model'
import type { Draft } from '@bale/protocol'

/** All that an author edits. It is never changed in place. */
export interface Source {
  fileName: string
  model: Model
  /** The text of every .nls file, by path. */
  includes: ReadonlyMap<string, string>
}

/** The file that a source was read from. Saving keeps its lines wherever the model has not changed. */
export interface Original {
  text: string
  format: ModelFormat
}

/** @throws ModelFileError */
export function readDraft({ fileName, text, includes }: Draft): { source: Source; original: Original } {
  const { model, format } = readModelFile(text)
  return { source: { fileName, model, includes: new Map(Object.entries(includes)) }, original: { text, format } }
}

export function writeDraft(source: Source, original: Original): Pick<Draft, 'fileName' | 'text' | 'includes'> {
  const text = rewriteModel(original.text, source.model, original.format)
  return { fileName: source.fileName, text, includes: Object.fromEntries(source.includes) }
}

export function isSameSource(a: Source, b: Source): boolean {
  const sameIncludes = isSame(Object.fromEntries(a.includes), Object.fromEntries(b.includes))
  return a.fileName === b.fileName && sameIncludes && changedParts(a.model, b.model).length === 0
}

export function changedParts(before: Model, after: Model): (keyof Model)[] {
  const parts = Object.keys({ ...before, ...after }) as (keyof Model)[]
  return parts.filter((part) => before[part] !== after[part] && !isSame(before[part], after[part]))
}

/** `theirs`, with each part and each included file that `mine` has changed since `base`. */
export function mergeSources(base: Source, mine: Source, theirs: Source): Source {
  const myParts = changedParts(base.model, mine.model).map((part) => [part, mine.model[part]] as const)
  const myIncludes = [...mine.includes].filter(([path, text]) => base.includes.get(path) !== text)
  return {
    fileName: mine.fileName === base.fileName ? theirs.fileName : mine.fileName,
    model: { ...theirs.model, ...Object.fromEntries(myParts) },
    includes: new Map([...theirs.includes, ...myIncludes]),
  }
}
