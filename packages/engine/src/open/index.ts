import { convertIncludedCode } from '@bale/lang'
import {
  decodeText,
  isOlderThan,
  isZip,
  normalizeText,
  readModelFile,
  readModelFolder,
  resourceFile,
  type Model,
  type ModelFile,
} from '@bale/model'
import { findPath } from './find-path.ts'
import { interfaceGlobals, upgradeModel, type OriginalOffset } from './upgrade.ts'

export interface OpenedModel {
  /** Ready for NetLogo 6.4: old code is converted. */
  model: Model
  /** What was changed or assumed in order to open the file, in words for the user. */
  changes: string[]
  /** A zip's other files and the model's bundled resources, by path relative to the model. */
  files: Map<string, Uint8Array>
  /** The file as it was read, for pointing into it. */
  original: ModelFile & {
    /** The model's path within a zip. */
    pathInZip?: string
    offsetOf: OriginalOffset
  }
}

export interface OpenOptions {
  /** Replaces the encoding that would be detected. */
  encoding?: string
  /** Reads a file beside the model. Old code converts more surely when its included files can be seen. */
  readFile?: (path: string) => Uint8Array | null
}

/**
 * Reads a model file of any format and version, or a zip of a model's folder.
 * The content decides what it is; `name` only chooses among several models in a zip.
 * @throws ModelFileError
 */
export function openModelFile(source: string | Uint8Array, name?: string, options: OpenOptions = {}): OpenedModel {
  const folder = typeof source !== 'string' && isZip(source) ? readModelFolder(source, name) : null
  const file = readModelFile(folder?.modelBytes ?? source, options.encoding)
  // A file beside the model wins over a bundled one of the same name.
  const files = new Map([...(file.model.resources ?? []).map(resourceFile), ...(folder?.files ?? [])])

  const readInclude = (path: string): string | null => {
    const bytes = files.get(findPath(files.keys(), path) ?? path) ?? options.readFile?.(path)
    return bytes ? decodeText(bytes) : null
  }
  const { model, changes, originalOffset } = upgradeModel(file.model, readInclude)
  return {
    model,
    changes: [...(folder?.notes ?? []), ...file.notes, ...changes],
    files,
    original: { ...file, pathInZip: folder?.modelPath, offsetOf: originalOffset },
  }
}

/** An included file's code as the model needs it: converted if the model was, and with LF line ends. */
export function convertInclude(text: string, model: Model): string {
  return traceInclude(text, model).text
}

/** As `convertInclude`, with the way back from an offset in the result to one in the file's text with LF line ends. */
export function traceInclude(text: string, model: Model): { text: string; originalOffset(offset: number): number } {
  const { code, conversion } = model
  if (!conversion) return { text: normalizeText(text), originalOffset: (offset) => offset }
  const converted = {
    code,
    snippets: [],
    interfaceGlobals: interfaceGlobals(model),
    isOlderThan: (release: string) => isOlderThan(conversion.fromVersion, release),
  }
  return convertIncludedCode(normalizeText(text), converted, conversion.renamed)
}
