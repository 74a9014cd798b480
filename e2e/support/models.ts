import {
  type ButtonWidget,
  currentVersion,
  type Model,
  type MonitorWidget,
  type ViewWidget,
  type Widget,
  writeModel,
} from '@bale/model'
import type { ModelFile } from './test.ts'

// Small models for tests. Widgets other than the view are laid out one under another.

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 }

/** Eleven patches each way. */
export const view: ViewWidget = {
  type: 'view',
  x: 240,
  y: 10,
  width: 440,
  height: 440,
  minPxcor: -5,
  maxPxcor: 5,
  minPycor: -5,
  maxPycor: 5,
  patchSize: 40,
  wrapX: true,
  wrapY: true,
  fontSize: 14,
  updateMode: 'continuous',
  showTickCounter: true,
  tickCounterLabel: 'ticks',
  frameRate: 30,
}

export function button(label: string, code: string, more: Partial<ButtonWidget> = {}): Widget {
  const usual = { forever: false, agentKind: 'observer', actionKey: null, disabledUntilTicks: false } as const
  return { type: 'button', ...NOWHERE, label, code, ...usual, ...more }
}

export function monitor(label: string, code = ''): MonitorWidget {
  return { type: 'monitor', ...NOWHERE, label, code, precision: 3, fontSize: 11 }
}

export function slider(variable: string, max: string, value: number): Widget {
  const bounds = { min: '0', max, step: '0.1' }
  return { type: 'slider', ...NOWHERE, label: variable, variable, ...bounds, value, units: null, vertical: false }
}

export function toggle(variable: string): Widget {
  return { type: 'switch', ...NOWHERE, label: variable, variable, on: false }
}

export function chooser(variable: string, choices: (string | number)[]): Widget {
  return { type: 'chooser', ...NOWHERE, label: variable, variable, choices, selected: 0 }
}

export function input(variable: string, value: string | number): Widget {
  const inputType = typeof value === 'number' ? 'number' : 'string'
  return { type: 'input', ...NOWHERE, variable, inputType, value, multiline: false }
}

export const output: Widget = { type: 'output', ...NOWHERE, fontSize: 12 }

function inColumn(widgets: Widget[]): Widget[] {
  const column = widgets.map((widget, row) => ({ ...widget, x: 10, y: 10 + row * 55, width: 220, height: 50 }))
  return [view, ...column]
}

export function textFile(name: string, text: string): ModelFile {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) }
}

export function modelFile({ widgets = [], clientWidgets, ...rest }: Partial<Model>): ModelFile {
  const model: Model = {
    version: currentVersion(false),
    code: '',
    info: '',
    turtleShapes: [],
    linkShapes: [],
    previewCommands: '',
    widgets: inColumn(widgets),
    clientWidgets: clientWidgets ? inColumn(clientWidgets) : [],
    ...rest,
  }
  return textFile('Trial.nlogo', writeModel(model, 'nlogo'))
}

/** An activity that lists all it hears in its Command Center, once `listen` is down. */
export function listeningActivity(clientWidgets: Widget[]): ModelFile {
  const code = `
    to startup hubnet-reset end
    to listen
      while [ hubnet-message-waiting? ] [
        hubnet-fetch-message
        print (word hubnet-message-source " " (ifelse-value
          hubnet-enter-message? [ "enters" ]
          hubnet-exit-message? [ "exits" ]
          [ (word hubnet-message-tag " " hubnet-message) ]))
      ]
    end`
  return modelFile({ code, widgets: [button('listen', 'listen', { forever: true })], clientWidgets })
}
