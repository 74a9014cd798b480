import { convertInclude, type Host, openModelFile, parseWidgetSource, RuntimeError, Workspace } from '@bale/engine'
import { DIAGRAM_SOURCE, diagramCode } from '@bale/engine/system-dynamics'
import { CompileError, type SourceRange } from '@bale/lang'
import {
  decodeText,
  defaultLinkShapes,
  defaultTurtleShapes,
  describeFigure,
  type Model,
  ModelFileError,
  viewOf,
  type Widget,
} from '@bale/model'
import type { Diagnostic } from '@bale/protocol'
import type { ModelSource, OpenedModel, OpenFailure } from '../messages.ts'
import { type ReadFile, sourceOfOpened } from './model-source.ts'

const MAX_EXCERPT_LENGTH = 2000

export type Opening = { workspace: Workspace; description: OpenedModel } | { failure: OpenFailure }

/** Reads and compiles a model, and puts the files that came with it in its folder. */
export function openModel(file: { name: string; bytes: Uint8Array }, host: Host): Opening {
  const readFile = readerOf(host)
  let model: Model | undefined
  try {
    const opened = openModelFile(file.bytes, file.name, { readFile })
    model = opened.model
    for (const [path, bytes] of opened.files) host.files.write(path, bytes)
    const notes = [...opened.changes]
    const onWidgetError = (error: CompileError): void => {
      const { source, line, column, message } = locate(error, opened.model, readFile)
      notes.push(`The ${source} is out of order. At line ${line}, column ${column} of its code: ${message}`)
    }
    const workspace = new Workspace(model, host, { fileName: file.name, onWidgetError })
    return { workspace, description: describe(model, sourceOfOpened(opened, file, readFile), notes) }
  } catch (error) {
    return { failure: failureOf(error, model, host) }
  }
}

/** Why a model cannot be read or compiled. `model` is absent if reading it failed. */
export function failureOf(error: unknown, model: Model | undefined, host: Host): OpenFailure {
  const { message } = error as Error
  if (error instanceof ModelFileError) return { error: 'not-a-model', message }
  if (error instanceof CompileError && model) {
    return { error: 'compile-error', message, diagnostic: locate(error, model, readerOf(host)) }
  }
  const explanation = error instanceof RuntimeError ? message : `The model could not be opened: ${message}`
  return { error: 'model-failed', message: explanation }
}

function readerOf({ files }: Host): ReadFile {
  return (path) => (files.exists(path) ? files.read(path) : null)
}

export function describe(model: Model, source: ModelSource, conversionNotes: string[]): OpenedModel {
  const { info, code, widgets } = model
  // A client's view has no font size of its own.
  const { fontSize } = viewOf(model)
  const clientWidgets = model.clientWidgets.map((widget) => (widget.type === 'view' ? { ...widget, fontSize } : widget))
  const hasDiagram = !!model.systemDynamics?.figures.length
  return { source, conversionNotes, info, hasDiagram, modelCode: code, widgets, clientWidgets, shapes: shapesOf(model) }
}

export function shapesOf({ turtleShapes, linkShapes }: Model): OpenedModel['shapes'] {
  return {
    turtles: turtleShapes.length > 0 ? turtleShapes : defaultTurtleShapes,
    links: linkShapes.length > 0 ? linkShapes : defaultLinkShapes,
  }
}

function locate({ message, range }: CompileError, model: Model, readFile: ReadFile): Diagnostic {
  const { source, text, start, end } =
    range.source === DIAGRAM_SOURCE ? inDiagram(range, model) : { ...range, ...sourceOf(range.source, model, readFile) }
  const before = text.slice(0, start).split('\n')
  const column = before[before.length - 1].length + 1
  const line = text.split('\n')[before.length - 1]
  const length = Math.max(1, Math.min(end - start, line.length - column + 1))
  return { message, source, line: before.length, column, length, excerpt: line.slice(0, MAX_EXCERPT_LENGTH) }
}

/** The author never wrote the diagram's code, so an error is shown in the element that it comes from. */
function inDiagram(range: SourceRange, { systemDynamics }: Model): SourceRange & { text: string } {
  const code = diagramCode(systemDynamics)
  const origin = code.originOf(range)
  if (!origin) return { ...range, source: 'generated code of the diagram', text: code.text }
  const { owner, field, start, end } = origin
  return { source: describeFigure(owner), text: owner[field], start, end }
}

function sourceOf(source: string, model: Model, readFile: ReadFile): { source: string; text: string } {
  if (source === '') return { source: 'Code', text: model.code }
  const inWidget = parseWidgetSource(source)
  if (!inWidget) return { source, text: convertInclude(decodeText(readFile(source) ?? new Uint8Array()), model) }
  const widget = model.widgets[inWidget.index]
  const text: unknown = inWidget.property.split('.').reduce((owner: object, key) => Reflect.get(owner, key), widget)
  return { source: nameOf(widget), text: String(text) }
}

function nameOf(widget: Widget): string {
  if ('variable' in widget) return `${widget.type} "${widget.variable}"`
  if ('code' in widget) return `${widget.type} "${widget.label ?? widget.code.trim().split('\n')[0]}"`
  return 'name' in widget ? `${widget.type} "${widget.name}"` : widget.type
}
