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
  const decoded = textOf(source, notes, encoding)
  refuseOtherKindsOfFile(decoded)
  const format = formatOf(decoded)
  const text = format === 'nlogo' ? withoutPadding(decoded) : decoded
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
  if (detected.isGuess) notes.push(describeGuess(detected.name))
  return normalizeText(decodeText(source, detected.name))
}

function describeGuess(encoding: string): string {
  if (encoding === 'utf-8') return 'Some bytes in the file are not valid UTF-8, and each is shown as \uFFFD.'
  return `The file is not UTF-8, and was read as ${encoding}. If any letters look wrong, save it as UTF-8 and open it again.`
}

/** Space after a separator shows that some tool padded every line, names and labels too. */
function withoutPadding(text: string): string {
  if (!text.includes(`\n${SEPARATOR} `) && !text.includes(`\n${SEPARATOR}\t`)) return text
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
}

function describeUnknownWidgets(model: Model): string[] {
  const widgets = (model.unknownParts ?? []).filter((part) => part.place !== 'sections')
  const types = new Set(widgets.map((part) => /[^\s<>/]{1,40}/.exec(part.text)?.[0] ?? ''))
  return [...types].map((type) => `The widget type ${type} is unknown. It is not shown, but is kept when saving.`)
}
