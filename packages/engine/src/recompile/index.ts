/** Going on with a running model after it has been edited. */
import { isSame, type Model, viewOf, type Widget } from '@bale/model'
import { restoreState, saveState } from '../state/index.ts'
import { diagramCode } from '../system-dynamics.ts'
import type { Workspace } from '../workspace.ts'
import { followClientEdits } from './clients.ts'
import { forgetEditedGlobals } from './globals.ts'
import { followPlotEdits } from './plots.ts'
import { applyWorldSettings } from './world-settings.ts'

/** False if the edit touches only what the engine never reads, such as a note or a widget's place. */
export function needsRecompiling(before: Model, after: Model): boolean {
  return !isSame(meaningOf(before), meaningOf(after))
}

export interface CarriedOver {
  /** True if new bounds have emptied the world. */
  resized: boolean
  /** A description of each value that could not be kept. */
  losses: string[]
}

/**
 * Brings the world, plots, generators and HubNet clients into `edited`, which has run no code. Whatever the edit
 * has set, such as a slider's value or a pen's colour, takes the place of what was running. Call it between jobs.
 */
export function carryOver(running: Workspace, edited: Workspace): CarriedOver {
  const [before, after] = [running.model, edited.model]
  const state = saveState(running)
  forgetEditedGlobals(state.world.globals, before.widgets, after.widgets)
  followPlotEdits(state, before.widgets, after.widgets)
  followClientEdits(state.hubnet, before.clientWidgets, after.clientWidgets)
  const losses = restoreState(edited, state)
  return { resized: applyWorldSettings(edited.world, viewOf(before), viewOf(after)), losses }
}

function meaningOf({ code, systemDynamics, turtleShapes, linkShapes, widgets, clientWidgets }: Model): unknown {
  const interfaces = [widgets, clientWidgets].map((each) => each.map(withoutLooks))
  return [code, diagramCode(systemDynamics).text, turtleShapes, linkShapes, interfaces]
}

function withoutLooks(widget: Widget): unknown {
  if (widget.type === 'note' || widget.type === 'output') return widget.type
  return { ...widget, x: 0, y: 0, width: 0, height: 0 }
}
