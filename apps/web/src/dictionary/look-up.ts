import { byName, chapters, extensionEntry, type Chapter, type Entry } from '@bale/dictionary'
import { extensionNames, knownExtension } from '../workbench/editor/extensions.ts'

/** A chapter for each extension that has been fetched. */
export function extensionChapters(): Chapter[] {
  return extensionNames
    .flatMap((name) => knownExtension(name) ?? [])
    .map(({ name, about, primitives }) => ({
      title: name,
      note: `${about} To use it, write \`extensions [ ${name} ]\` at the top of the code.`,
      entries: primitives.map(({ syntax, about }) => extensionEntry(syntax, about)),
    }))
}

const language = byName(chapters)

export function lookUp(name: string): Entry | undefined {
  return language.get(name) ?? byName(extensionChapters()).get(name)
}
