import { compileFunction } from 'node:vm'
import { formatValue, Workspace } from '@bale/engine'
import { createCanvasGraphics } from '@bale/graphics'
import { readModel } from '@bale/model'

const WIDGETS = [
  'GRAPHICS-WINDOW|0|0|50|50|-1|-1|2.0|1|10|1|1|1|0|1|1|1|-16|16|-16|16|1|1|1|ticks|30.0',
  'PLOT|0|0|9|9|Herd|NIL|NIL|0.0|10.0|0.0|10.0|true|false|"" ""|PENS|"sheep" 1.0 0 -16777216 true "" ""',
]
const CLIENT_WIDGETS = [
  { type: 'slider', variable: 'guess', min: '0', max: '10', step: '1', value: 0 },
  { type: 'monitor', label: 'score' },
]
const ANSWERS = { message: true, input: 'Ada', 'yes-or-no': true, 'one-of': 0 }

/** Runs an example in the world that the dictionary's notes describe, and gives what it printed and reported. */
export function runExample({ declarations = '', commands = '', reporter }, seed: number, is3d: boolean) {
  const text = [declarations, WIDGETS.join('\n\n').replaceAll('|', '\n'), '', '', 'NetLogo 6.4.0', '']
  const model = { ...readModel(text.join('\n@#$#@#$#@\n')), clientWidgets: CLIENT_WIDGETS }
  if (is3d) model.widgets[0].depth = { minPzcor: -5, maxPzcor: 5, wrapZ: true }
  const files = new Map()
  let [output, now] = ['', 0]
  const host = {
    files: {
      resolve: (path) => path,
      exists: (path) => files.has(path),
      read: (path) => files.get(path),
      write: (path, bytes) => files.set(path, bytes),
      append: (path, bytes) => files.set(path, Buffer.concat([files.get(path) ?? Buffer.of(), bytes])),
      delete: (path) => files.delete(path),
    },
    graphics: createCanvasGraphics(model),
    now: () => now,
    wait: (seconds) => (now += seconds * 1000),
    print: (printed) => (output += printed),
    ask: ({ type }) => ANSWERS[type] ?? false,
    mouse: () => ({ x: 1, y: 1, down: true, inside: true }),
    compileFunction: (parameters, body) => compileFunction(body, parameters),
    poll() {},
    clearOutput() {},
    updateView() {},
    beep() {},
  }
  const workspace = new Workspace(model, host, { seed })
  workspace.command('hubnet-reset')
  workspace.hubnet.receive(workspace.hubnet.enter('Ada'), 0, 'guess', 7)
  workspace.command(commands)
  return { value: reporter && formatValue(workspace.report(reporter), 'readable'), output: output.replace(/\n$/, '') }
}
