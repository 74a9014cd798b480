import { convertInclude, type OpenedModel } from '@bale/engine'
import { readStructure } from '@bale/lang'
import { decodeText, type Model, writeModel } from '@bale/model'
import type { ModelSource } from '../messages.ts'

export type ReadFile = (path: string) => Uint8Array | null

/** What editors start from: the file's own text, or if its code had to be converted, the converted model. */
export function sourceOfOpened(
  { model, original }: OpenedModel,
  file: { name: string; bytes: Uint8Array },
  readFile: ReadFile,
): ModelSource {
  const fileName = (original.pathInZip ?? file.name).split(/[/\\]/).at(-1) || 'Untitled.nlogo'
  if (model.conversion) {
    return { fileName, text: writeModel(model, original.format), includes: convertedIncludes(model, readFile) }
  }
  const hasWindowsLineEnds = original.pathInZip === undefined && decodeText(file.bytes).includes('\r\n')
  return { fileName, text: hasWindowsLineEnds ? original.text.replaceAll('\n', '\r\n') : original.text, includes: {} }
}

/** The model must have compiled. */
function convertedIncludes(model: Model, readFile: ReadFile): Record<string, string> {
  const texts = new Map([['', model.code]])
  for (const [source, text] of texts) {
    for (const { path } of readStructure(text, source).includes) {
      const bytes = texts.has(path) ? null : readFile(path)
      if (bytes) texts.set(path, convertInclude(decodeText(bytes), model))
    }
  }
  texts.delete('')
  return Object.fromEntries(texts)
}
