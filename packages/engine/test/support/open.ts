import { compileFunction } from 'node:vm'
import { readModel } from '@bale/model'
import { CompileError, formatValue, Halt, RuntimeError, Workspace } from '../../src/index.ts'

const box = { x: 0, y: 0, width: 100, height: 40 }
const VIEW = 'GRAPHICS-WINDOW 0 0 99 99 -1 -1 10 1 10 1 1 1 0 1 1 1 -5 5 -5 5 1 1 1 ticks 30'.replaceAll(' ', '\n')

export const button = (code, more = {}) => ({
  ...box,
  type: 'button',
  label: null,
  code,
  forever: true,
  agentKind: 'observer',
  actionKey: null,
  disabledUntilTicks: false,
  ...more,
})

export const monitor = (code, precision = 2) => ({
  ...box,
  type: 'monitor',
  label: null,
  code,
  precision,
  fontSize: 11,
})

export const slider = (variable, more = {}) => ({
  ...box,
  type: 'slider',
  label: null,
  variable,
  min: '0',
  max: '10',
  step: '1',
  value: 5,
  units: null,
  vertical: false,
  ...more,
})

export const plot = (updateCode) => ({
  ...box,
  type: 'plot',
  name: 'chart',
  xMin: 0,
  xMax: 10,
  yMin: 0,
  yMax: 10,
  autoScaleX: true,
  autoScaleY: true,
  showLegend: false,
  setupCode: '',
  updateCode: '',
  pens: [{ name: 'pen', interval: 1, mode: 0, color: -16777216, inLegend: true, setupCode: '', updateCode }],
})

/**
 * Opens `code` in a wrapping world of 11 by 11, with seed 0. The widgets come first, so their indexes are their own.
 * The clock moves only when `clock.now` is set, or by `clock.step` at each look.
 */
export function open(
  code = '',
  { widgets = [], clientWidgets = [], optimize = true, includes = {}, is3d = false, changes = {}, onWidgetError } = {},
) {
  const view = is3d ? VIEW.replace('-5\n5\n', '-5\n5\n-5\n5\n') : VIEW
  const model = readModel([code, view, '', '', `NetLogo ${is3d ? '3D ' : ''}6.4.0`, ''].join('\n@#$#@#$#@\n'))
  const clock = { now: 0, step: 0, haltsAtPoll: false }
  const printed = []
  const sources = []
  const host = {
    files: { resolve: (path) => path, exists: (path) => path in includes, read: (path) => Buffer.from(includes[path]) },
    graphics: { setGeometry() {}, draw() {} },
    now: () => (clock.now += clock.step),
    poll() {
      if (clock.haltsAtPoll) throw new Halt()
    },
    print: (text) => printed.push(text),
    updateView() {},
    clearOutput() {},
    compileFunction(parameters, body) {
      sources.push(body)
      return compileFunction(body, parameters)
    },
  }
  const workspace = new Workspace(
    { ...model, ...changes, widgets: [...widgets, ...model.widgets], clientWidgets },
    host,
    {
      optimize,
      seed: 0,
      onWidgetError,
    },
  )
  return {
    workspace,
    clock,
    printed,
    sources,
    run: (commands, agentKind) => workspace.command(commands, agentKind),
    report: (reporter) => formatValue(workspace.report(reporter), 'readable'),
    /** The export without its dated heading. */
    world: () => workspace.exportWorld().replace(/^(.*\n){4}/, ''),
  }
}

/** The stack trace of a runtime error, the message of a compile error, or null. Any other error is a fault of ours. */
export function failureOf(action) {
  try {
    action()
    return null
  } catch (error) {
    if (error instanceof RuntimeError) return error.stackTrace
    if (error instanceof CompileError) return `compile: ${error.message}`
    throw error
  }
}
