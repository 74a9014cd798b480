import { checkProgram, CompileError, diagnostics, type Program } from '@bale/lang'
import { decodeText, viewOf, type Model } from '@bale/model'
import { normalize } from './compile/compiler.ts'
import { hasVariable } from './constraints.ts'
import { syntaxOf, type Extension } from './extension/define.ts'
import { loadExtension } from './extension/load.ts'
import type { Host } from './host.ts'
import { convertInclude } from './open/index.ts'
import { widgetSource } from './widget-code.ts'

export interface CheckedModel {
  program: Program
  /** Those that the model names, loaded. */
  extensions: Extension[]
}

/** @throws CompileError */
export function checkModel(model: Model, host: Host): CheckedModel {
  const { files } = host
  const extensions = new Map<string, Extension>()
  const start = { source: '', start: 0, end: 0 }
  // Run without their third axis or their diagram, such models might give wrong numbers with no error at all.
  if (viewOf(model).depth) throw new CompileError(diagnostics.threeDimensional, start)
  if (model.systemDynamics?.figures.length) throw new CompileError(diagnostics.systemDynamics, start)
  const program = checkProgram({
    code: model.code,
    interfaceGlobals: model.widgets.flatMap((widget, index) => {
      if (!hasVariable(widget)) return []
      return {
        name: widget.variable.toLowerCase(),
        source: widgetSource(index, 'variable'),
        start: 0,
        end: widget.variable.length,
      }
    }),
    readInclude: (path) => (files.exists(path) ? convertInclude(decodeText(files.read(path)), model) : null),
    extensions: {
      names: () => host.extensions?.names() ?? [],
      find(name) {
        const extension = loadExtension(name, host)
        if (extension) extensions.set(name, extension)
        return extension && syntaxOf(extension)
      },
    },
  })
  for (const procedure of program.procedures) normalize(procedure)
  return { program, extensions: [...extensions.values()] }
}
