import { posix } from 'node:path'
import { compileFunction } from 'node:vm'
import { createCanvasGraphics } from '@bale/graphics'
import { readModel } from '@bale/model'
import { formatValue, Workspace, type Host } from '../../src/index.ts'

const WIDGETS = [
  'GRAPHICS-WINDOW|0|0|50|50|-1|-1|10.0|1|10|1|1|1|0|1|1|1|-2|2|-2|2|1|1|1|ticks|30.0',
  'SLIDER|0|0|9|9|rate|rate|0|10|2.5|0.5|1|NIL|HORIZONTAL',
  'OUTPUT|0|0|9|9|12',
  'PLOT|0|0|9|9|Totals|NIL|NIL|0.0|10.0|0.0|10.0|true|false|"" ""|PENS|"a" 1.0 0 -2674135 true "" ""|"b" 1.0 1 -16777216 true "" ""',
]

const CODE = `
  globals [ note subject-of ]
  breed [ wolves wolf ]
  directed-link-breed [ debts debt ]
  undirected-link-breed [ roads road ]
  turtles-own [ friend ]
  wolves-own [ hunger ]
  patches-own [ owner ]
  debts-own [ amount ]
`

/** A small model on a host whose folder is in memory. */
export function openDesk(initialFiles: Record<string, string | Uint8Array> = {}, code = CODE) {
  const sections = [
    code,
    WIDGETS.join('\n\n').replaceAll('|', '\n'),
    '',
    '',
    'NetLogo 6.4.0',
    '',
    '',
    '',
    '',
    '',
    '0',
    '',
  ]
  const model = readModel(sections.join('\n@#$#@#$#@\n'))
  const resolve = (path: string) => posix.resolve('/model', path)
  const files = new Map(Object.entries(initialFiles).map(([path, content]) => [resolve(path), Buffer.from(content)]))
  const printed: string[] = []

  function store(path: string, ...parts: Uint8Array[]) {
    if (path.includes('locked')) throw new Error(`${resolve(path)} (Permission denied)`)
    files.set(resolve(path), Buffer.concat(parts))
  }

  const host: Host = {
    files: {
      home: '/model',
      resolve,
      exists: (path) => files.has(resolve(path)),
      read: (path) => files.get(resolve(path))!,
      write: store,
      append: (path, bytes) => store(path, files.get(resolve(path)) ?? Buffer.of(), bytes),
      delete: (path) => void files.delete(resolve(path)),
      makeFolder() {},
    },
    graphics: createCanvasGraphics(model),
    print(text, target) {
      if (target === 'command-center') printed.push(text)
    },
    ask: ({ type }) => type === 'file' && 'chosen.txt',
    mouse: () => ({ x: 0, y: 0, down: false, inside: false }),
    compileFunction: (parameters, body) => compileFunction(body, parameters) as () => unknown,
    now: () => 0,
    poll() {},
    wait() {},
    clearOutput() {},
    updateView() {},
    beep() {},
  }
  const workspace = new Workspace(model, host, { seed: 0 })

  return {
    printed,
    run: (commands: string) => workspace.command(commands),
    report: (reporter: string) => formatValue(workspace.report(reporter), 'readable'),
    bytesOf: (path: string) => files.get(resolve(path))!,
    textOf: (path: string) => files.get(resolve(path))?.toString(),
    put: (path: string, content: string | Uint8Array) => store(path, Buffer.from(content)),
    /** Without the opening lines, which hold the time. */
    world: () => workspace.exportWorld().split('\n').slice(4).join('\n'),
  }
}
