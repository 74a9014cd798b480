import { findPath, traceInclude, type OpenedModel } from '@bale/engine'
import { checkProgram, checkSnippet, CompileError, Kind, namesDefinedIn, type Program } from '@bale/lang'
import { codeSites, decodeText, locateCode, normalizeText } from '@bale/model'
import { findBeside, readLimited } from '../model-command.ts'
import type { Problem } from './format-problem.ts'
import { hintFor } from './hints.ts'

/** A piece of code as the checker saw it, with the way back into the file that it came from. */
interface Origin {
  code: string
  path: string
  fileText: string
  offsetInFile(offset: number): number
  within?: string
}

const CODE_TAB = ''

/** The first error in the code; or, if that has none, the first in each piece of widget code. */
export function findProblems(opened: OpenedModel, path: string): Problem[] {
  const { model, original } = opened
  const modelPath = original.pathInZip === undefined ? path : `${path}/${original.pathInZip}`
  const inModel = { path: modelPath, fileText: original.text }
  const codeTab: Origin = {
    ...inModel,
    code: model.code,
    offsetInFile: (offset) => locateCode(original, null, original.offsetOf(null, offset)),
  }
  const programs = new Map([[CODE_TAB, codeTab]])
  const variables = model.widgets.flatMap((widget) => ('variable' in widget ? widget.variable.toLowerCase() : []))

  const toProblem = (error: unknown, origin?: Origin): Problem => {
    if (!(error instanceof CompileError)) throw error
    const ownNames = [...variables, ...namesDefinedIn([...programs.values()].map(({ code }) => code))]
    return describe(error, origin ?? programs.get(error.range.source) ?? codeTab, ownNames)
  }
  const readInclude = (includePath: string): string | null => {
    const origin = readIncluded(opened, path, includePath)
    if (origin) programs.set(includePath, origin)
    return origin?.code ?? null
  }

  let program: Program
  try {
    const interfaceGlobals = variables.filter(Boolean).map((name) => ({ name, source: CODE_TAB, start: 0, end: 0 }))
    program = checkProgram({ code: model.code, interfaceGlobals, readInclude })
  } catch (error) {
    return [toProblem(error)]
  }

  return codeSites(model).flatMap(({ text, kind, runBy, description, widget }, site) => {
    if (!widget || text.trim() === '') return []
    try {
      checkSnippet(program, { text, kind, source: description, runBy: Kind[runBy] })
      return []
    } catch (error) {
      const offsetInFile = (offset: number): number => locateCode(original, widget, original.offsetOf(site, offset))
      return toProblem(error, { ...inModel, code: text, offsetInFile, within: description })
    }
  })
}

function readIncluded({ model, files }: OpenedModel, modelPath: string, includePath: string): Origin | null {
  const pathInZip = findPath(files.keys(), includePath)
  const path = pathInZip === undefined ? findBeside(modelPath, includePath) : `${modelPath}/${pathInZip}`
  if (path === null) return null
  const fileText = normalizeText(decodeText(files.get(pathInZip ?? '') ?? readLimited(path)))
  const converted = traceInclude(fileText, model)
  return { code: converted.text, path, fileText, offsetInFile: (offset) => converted.originalOffset(offset) }
}

function describe({ code, message, range }: CompileError, origin: Origin, ownNames: string[]): Problem {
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
