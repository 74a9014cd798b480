import { checkProgram, dialect2d, dialect3d, type Program } from '@bale/lang'
import { decodeText, viewOf, type Model } from '@bale/model'
import { normalize } from './compile/compiler.ts'
import { hasVariable } from './constraints.ts'
import { syntaxOf, type Extension } from './extension/define.ts'
import { loadExtension } from './extension/load.ts'
import type { Host } from './host.ts'
import { convertInclude } from './open/index.ts'
import { DIAGRAM_SOURCE, diagramCode } from './system-dynamics.ts'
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
  const program = checkProgram({
    code: model.code,
    dialect: viewOf(model).depth ? dialect3d : dialect2d,
    generated: { text: diagramCode(model.systemDynamics).text, source: DIAGRAM_SOURCE },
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
  for (const procedure of program.procedures) normalize(procedure, program)
  return { program, extensions: [...extensions.values()] }
}
