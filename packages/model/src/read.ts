import { readExperimentsXml } from './experiments/read.ts'
import type { Experiment } from './experiments/types.ts'
import { checkFileSize } from './limits.ts'
import type { Model, ModelFormat } from './model.ts'
import { readNlogo } from './nlogo/read.ts'
import { SEPARATOR } from './nlogo/sections.ts'
import { readNlogox } from './nlogox/read.ts'
import { refuseOtherKindsOfFile } from './other-files.ts'
import { decodeText, detectEncoding } from './text/encoding.ts'
import { normalizeText } from './text/lines.ts'
import { checkView } from './view.ts'
import { readXml } from './xml/read.ts'

export interface ModelFile {
  model: Model
  /** Told by the content, never by the file's name. */
  format: ModelFormat
  /** The whole file, with LF line ends. */
  text: string
  /** What had to be assumed or passed over, in words for the user. */
  notes: string[]
}

/** Reads a model file as it is, without converting old code. Throws `ModelFileError`. */
export function readModel(source: string | Uint8Array): Model {
  return readModelFile(source).model
}

/** As `readModel`, with what was learnt about the file. `encoding` replaces the one that would be detected. */
export function readModelFile(source: string | Uint8Array, encoding?: string): ModelFile {
  const notes: string[] = []
  const text = textOf(source, notes, encoding)
  refuseOtherKindsOfFile(text)
  const format = formatOf(text)
  const model = format === 'nlogox' ? readNlogox(readXml(text)) : readNlogo(text, notes)
  checkView(model)
  return { model, format, text, notes: [...notes, ...describeUnknownWidgets(model)] }
}

/** Reads a BehaviorSpace setup file. Throws `ModelFileError`. */
export function readExperiments(source: string | Uint8Array): Experiment[] {
  return readExperimentsXml(readXml(textOf(source, [])))
}

function formatOf(text: string): ModelFormat {
  const start = text.trimStart()
  const isXml = /^<(\?xml|model)\s/.test(start) || (start.startsWith('<') && !text.includes(`\n${SEPARATOR}`))
  return isXml ? 'nlogox' : 'nlogo'
}

function textOf(source: string | Uint8Array, notes: string[], encoding?: string): string {
  checkFileSize(source.length)
  if (typeof source === 'string') return normalizeText(source)
  if (encoding !== undefined) return normalizeText(decodeText(source, encoding))
  const detected = detectEncoding(source)
  if (detected.isGuess) {
    notes.push(
      `The file is not valid UTF-8, so it was read as ${detected.name}. ` +
        'If any letters look wrong, save it as UTF-8 and open it again.',
    )
  }
  return normalizeText(decodeText(source, detected.name))
}

function describeUnknownWidgets(model: Model): string[] {
  const widgets = (model.unknownParts ?? []).filter((part) => part.place !== 'sections')
  const types = new Set(widgets.map((part) => /[^\s<>/]{1,40}/.exec(part.text)?.[0] ?? ''))
  return [...types].map((type) => `The widget type ${type} is unknown. It is not shown, but is kept when saving.`)
}
