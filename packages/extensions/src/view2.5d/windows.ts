import { fail, type Context, type Turtle } from '@bale/engine/extension'
import { Device } from '../common/device.ts'
import { reliefStatus, type ReliefCamera, type ReliefMessage, type ReliefScene } from './messages.ts'
import { patchScene, turtleScene, type Measure } from './scene.ts'

const MOST_WINDOWS = 12
/** The whole world is in sight from this many times its width away. */
const WHOLE_WORLD_DISTANCE = 1.6

export type Subject =
  | { kind: 'patch'; height: Measure; hasTurtles: boolean }
  | { kind: 'turtle'; height: Measure; members: readonly Turtle[]; stemColor: Measure | null }

export interface ReliefWindow {
  subject: Subject
  shown: ReliefMessage
}

export interface Desktop {
  windows: Map<string, ReliefWindow>
  lastId: number
}
export type Relief = Context<Desktop>

const screen = new Device<ReliefMessage>('view2.5d')

/** The windows that are open, after taking in what the teacher has done to them. */
export function openWindows(context: Relief): ReliefWindow[] {
  const { windows } = context.state
  for (const title of windows.keys()) if (screen.wasDismissed(context, title)) windows.delete(title)
  for (const { id, camera, cameraVersion } of screen.status(context, reliefStatus) ?? []) {
    const open = [...windows.values()].find(({ shown }) => shown.id === id)
    if (open?.shown.cameraVersion === cameraVersion) open.shown = { ...open.shown, camera }
  }
  return [...windows.values()]
}

export function findWindow(context: Relief, title: string): ReliefWindow | undefined {
  return openWindows(context).find(({ shown }) => shown.title === title)
}

export function cameraOf(context: Relief, title: string): ReliefCamera {
  return findWindow(context, title)?.shown.camera ?? fail(`There is no 2.5D view called "${title}".`)
}

/** It takes the place of any window with this title. */
export function open(context: Relief, title: string, subject: Subject): void {
  const { state } = context
  if (!findWindow(context, title) && state.windows.size >= MOST_WINDOWS) {
    fail(`At most ${MOST_WINDOWS} 2.5D views can be open. Remove one first.`)
  }
  const scene = sceneOf(context, subject)
  // The clock keeps ids apart from those of the model before an edit, which the console may still name.
  const id = (state.lastId = Math.max(state.lastId + 1, Math.floor(context.host.now())))
  const style = { camera: firstCamera(scene), cameraVersion: 0, stemThickness: 0, linksLieFlat: false }
  const shown: ReliefMessage = { type: 'window', title, id, scene, ...style }
  state.windows.set(title, { subject, shown })
  screen.show(context, title, shown)
}

export function change(context: Relief, view: ReliefWindow, fields: Partial<ReliefMessage>): void {
  view.shown = { ...view.shown, ...fields }
  screen.show(context, view.shown.title, view.shown)
}

export function refresh(context: Relief, view: ReliefWindow): void {
  change(context, view, { scene: sceneOf(context, view.subject) })
}

export function aim(context: Relief, title: string, fields: Partial<ReliefCamera>): void {
  const view = findWindow(context, title)
  if (!view) return
  const { camera, cameraVersion } = view.shown
  change(context, view, { camera: { ...camera, ...fields }, cameraVersion: cameraVersion + 1 })
}

export function remove(context: Relief, { shown }: ReliefWindow): void {
  context.state.windows.delete(shown.title)
  screen.show(context, shown.title, null)
}

function sceneOf(context: Relief, subject: Subject): ReliefScene {
  return subject.kind === 'patch'
    ? patchScene(context, subject.height, subject.hasTurtles)
    : turtleScene(context, subject.members, subject.height, subject.stemColor)
}

function firstCamera({ bounds: { minPxcor, maxPxcor, minPycor, maxPycor } }: ReliefScene): ReliefCamera {
  const distance = Math.round(WHOLE_WORLD_DISTANCE * (Math.max(maxPxcor - minPxcor, maxPycor - minPycor) + 1))
  const focus = { focusX: (minPxcor + maxPxcor) / 2, focusY: (minPycor + maxPycor) / 2 }
  return { heading: 30, pitch: 35, distance, ...focus, zScale: 1 }
}
