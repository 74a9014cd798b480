import { currentVersion, type Model, writeModel } from '@bale/model'
import { fittedView } from '../interface/widget-edits.ts'

const INFO = `## WHAT IS IT?

## HOW IT WORKS

## HOW TO USE IT

## THINGS TO TRY

## CREDITS AND REFERENCES`

/** A world as NetLogo makes a new one, with room for widgets at its left. */
export function blankModel(): Model {
  const view = fittedView({
    type: 'view',
    x: 210,
    y: 10,
    width: 0,
    height: 0,
    minPxcor: -16,
    maxPxcor: 16,
    minPycor: -16,
    maxPycor: 16,
    wrapX: true,
    wrapY: true,
    patchSize: 13,
    fontSize: 10,
    updateMode: 'continuous',
    showTickCounter: true,
    tickCounterLabel: 'ticks',
    frameRate: 30,
  })
  const empty = { code: '', clientWidgets: [], turtleShapes: [], linkShapes: [], previewCommands: '' }
  return { ...empty, version: currentVersion(false), info: INFO, widgets: [view], snapToGrid: true }
}

export function blankModelFile(name = 'Untitled.nlogo'): File {
  return new File([writeModel(blankModel(), 'nlogo')], name)
}
