import { dirname } from 'node:path'
import { parseWidgetSource, RuntimeError, traceInclude, Workspace, type OpenedModel } from '@bale/engine'
import { DIAGRAM_SOURCE, diagramCode, type FigureOrigin } from '@bale/engine/system-dynamics'
import { CompileError, namesDefinedIn } from '@bale/lang'
import { hintFor } from '@bale/lang/editing'
import {
  codeSites,
  decodeText,
  describeFigure,
  locateCode,
  locateFigureText,
  mapCode,
  ModelFileError,
  normalizeText,
  type CodeSite,
  type Model,
} from '@bale/model'
import { LocalFiles } from '../local/files.ts'
import { localHost } from '../local/host.ts'
import { findBeside } from '../model-command.ts'
import type { Problem } from './format-problem.ts'

/** A piece of code as the compiler saw it, with the way back into the file that it came from. */
interface Origin {
  code: string
  path: string
  fileText: string
  offsetInFile(offset: number): number
  within?: string
}

/** What is known of where an error lies. */
interface Whereabouts {
  path: string
  files: RememberingFiles
  /** In `codeSites`, or -1. */
  site: number
  inFigure: FigureOrigin | null
}

const MOST_PROBLEMS = 20

/** Compiling reads nothing but included files, so these are they. */
class RememberingFiles extends LocalFiles {
  readonly included = new Map<string, Uint8Array>()

  override read(path: string): Uint8Array {
    const bytes = super.read(path)
    this.included.set(path, bytes)
    return bytes
  }
}

/**
 * The first error in the code; or, if that has none, the first in each piece of widget code and each expression of the diagram.
 * The model is compiled just as when it is opened to run, but none of it runs.
 */
export function findProblems(opened: OpenedModel, path: string): Problem[] {
  const files = new RememberingFiles(dirname(path), opened.files)
  const sites = codeSites(opened.model)
  const problems: Problem[] = []
  const failedSites = new Set<number>()
  while (problems.length < MOST_PROBLEMS) {
    const model = withoutSites(opened.model, failedSites)
    const error = compile(model, path, files)
    if (!error) break
    const isInDiagram = error.range.source === DIAGRAM_SOURCE
    const inFigure = isInDiagram ? diagramCode(model.systemDynamics).originOf(error.range) : null
    const site = sites.findIndex((candidate) => isSourceOf(candidate, error, inFigure))
    problems.push(describe(error, opened, { path, files, site, inFigure }))
    if (site === -1) break
    failedSites.add(site)
  }
  return problems
}

function compile(model: Model, path: string, files: LocalFiles): CompileError | null {
  const host = localHost({ model, folder: dirname(path), bundled: new Map(), print() {} })
  try {
    new Workspace(model, { ...host, files }).close()
    return null
  } catch (error) {
    if (error instanceof CompileError) return error
    throw error instanceof RuntimeError ? new ModelFileError(error.message) : error
  }
}

/** The model with harmless code at the given indexes of `codeSites`. */
function withoutSites(model: Model, sites: Set<number>): Model {
  let index = 0
  return mapCode(model, ({ text, kind }) => {
    if (!sites.has(index++)) return text
    return kind === 'reporter' ? '0' : ''
  })
}

function isSourceOf({ widget, figure }: CodeSite, error: CompileError, inFigure: FigureOrigin | null): boolean {
  if (inFigure) return inFigure.field === 'expression' && inFigure.figure === figure
  const source = parseWidgetSource(error.range.source)
  if (!widget || !source) return false
  const property = widget.pen === undefined ? widget.field : `pens.${widget.pen}.${widget.field}`
  return source.index === widget.index && source.property === property
}

function describe(error: CompileError, opened: OpenedModel, whereabouts: Whereabouts): Problem {
  const { path, files, inFigure } = whereabouts
  const { code, message } = error
  const range = { ...error.range, ...inFigure }
  const includes = new Map([...files.included].map(([name, bytes]) => [name, includeOrigin(opened, path, name, bytes)]))
  const origin = includes.get(range.source) ?? modelOrigin(opened, range.source, whereabouts)
  const ownNames = [
    ...opened.model.widgets.flatMap((widget) => ('variable' in widget ? widget.variable.toLowerCase() : [])),
    ...namesDefinedIn([
      opened.model.code,
      diagramCode(opened.model.systemDynamics).text,
      ...[...includes.values()].map((include) => include.code),
    ]),
  ]
  return {
    path: origin.path,
    text: origin.fileText,
    start: origin.offsetInFile(range.start),
    end: origin.offsetInFile(range.end),
    message,
    within: origin.within,
    hint: hintFor({ code, message, text: origin.code.slice(range.start, range.end), ownNames }),
  }
}

function modelOrigin({ model, original }: OpenedModel, source: string, { path, site, inFigure }: Whereabouts): Origin {
  const file = { path: original.pathInZip ? `${path}/${original.pathInZip}` : path, fileText: original.text }
  if (inFigure) {
    const { owner, field } = inFigure
    const offsetInFile = (offset: number): number =>
      locateFigureText(original, inFigure, site === -1 ? offset : original.offsetOf(site, offset))
    return { ...file, code: owner[field], offsetInFile, within: `the ${describeFigure(owner)}` }
  }
  if (source === DIAGRAM_SOURCE) {
    const { text } = diagramCode(model.systemDynamics)
    const within = 'the generated code of the diagram'
    return { path: `${file.path} (${source})`, fileText: text, code: text, offsetInFile: (offset) => offset, within }
  }
  const index = parseWidgetSource(source)?.index
  if (index === undefined) {
    const offsetInFile = (offset: number): number => locateCode(original, null, original.offsetOf(null, offset))
    return { ...file, code: model.code, offsetInFile }
  }
  if (site === -1) {
    const offsetInFile = (offset: number): number => locateCode(original, { index, field: 'variable' }, offset)
    return { ...file, code: '', offsetInFile, within: "a widget's variable name" }
  }
  const { text, description, widget = null } = codeSites(model)[site]
  const offsetInFile = (offset: number): number => locateCode(original, widget, original.offsetOf(site, offset))
  return { ...file, code: text, offsetInFile, within: description }
}

function includeOrigin({ model }: OpenedModel, modelPath: string, name: string, bytes: Uint8Array): Origin {
  const fileText = normalizeText(decodeText(bytes))
  const converted = traceInclude(fileText, model)
  const path = findBeside(modelPath, name) ?? `${modelPath}/${name}`
  return { code: converted.text, path, fileText, offsetInFile: (offset) => converted.originalOffset(offset) }
}
