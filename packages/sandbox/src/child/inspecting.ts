/** What the teacher does with agent monitors and the view's menu. Whatever runs code waits its turn as a command. */
import {
  type Actor,
  formatValue,
  Halt,
  OBSERVER,
  readVariables,
  RuntimeError,
  type Value,
  type Workspace,
} from '@bale/engine'
import type { TeacherAction, ViewSubject } from '@bale/protocol'
import { findByKeys, findInView, keyNames, type Keys, kindOf } from './agent-keys.ts'
import { livingActor, type OpenMonitor, turnTo } from './agent-monitors.ts'
import type { Controls } from './controls.ts'

const MAX_PROBLEM_LENGTH = 500

type Action<Type extends TeacherAction['type']> = Extract<TeacherAction, { type: Type }>

export function inspect({ kind, id }: Action<'inspect'>, controls: Controls): void {
  const { workspace, host } = controls
  // With no keys this finds the observer, or the patch at the origin.
  if (id === undefined || kind === 'observer')
    return host.monitors.inspect(findByKeys(workspace.world, kind, {}) ?? kind)
  const agent = findOrComplain({ kind, id }, controls)
  if (agent) host.monitors.inspect(agent)
}

export function stopInspecting({ monitor }: Action<'stop-inspecting'>, { workspace, host }: Controls): void {
  if (monitor === 'dead') host.monitors.closeDead(workspace.world)
  else host.monitors.close(({ id }) => monitor === 'all' || id === monitor)
}

export function commandAgent({ monitor: id, code }: Action<'monitor-command'>, controls: Controls): void {
  const { workspace, host, jobs } = controls
  const monitor = host.monitors.find(id)
  const actor = monitor && livingActor(workspace.world, monitor)
  if (actor) jobs.type(code, kindOf(actor), actor.kind === OBSERVER ? undefined : actor)
  else host.console.commandCenter.append(`ERROR: That monitor has no living agent to run: ${code}\n`)
}

export function setVariable({ monitor: id, variable, code }: Action<'monitor-set'>, controls: Controls): void {
  const { workspace, host, jobs } = controls
  const monitor = host.monitors.find(id)
  if (!monitor) return
  jobs.addCommand(() => {
    monitor.refusals.delete(variable)
    try {
      if (keyNames(workspace.world, monitor.kind).includes(variable)) seek(workspace, monitor, variable, code)
      else assign(workspace, monitor, variable, code)
    } catch (error) {
      if (error instanceof Halt) throw error
      const message = (error as Error).message.slice(0, MAX_PROBLEM_LENGTH)
      if (isShown(workspace, monitor, variable)) monitor.refusals.set(variable, { code, message })
      else host.console.commandCenter.append(`ERROR: ${message}\n`)
    } finally {
      host.monitors.noteChange()
    }
  })
}

export function setPerspective({ mode, subject }: Action<'perspective'>, controls: Controls): void {
  const { workspace, host, jobs } = controls
  jobs.addCommand(() => {
    host.monitors.noteChange()
    if (mode === 'observe' || !subject) return workspace.world.resetPerspective()
    if (mode !== 'watch' && subject.kind !== 'turtle') {
      return host.console.commandCenter.append(`ERROR: The view can ${mode} only a turtle.\n`)
    }
    const agent = findOrComplain(subject, controls)
    if (agent) runAs(workspace, agent, `${mode}-me`)
  })
}

function findOrComplain(subject: ViewSubject, { workspace, host }: Controls): Actor | null {
  const agent = findInView(workspace.world, subject)
  if (!agent) host.console.commandCenter.append(`ERROR: That ${subject.kind} is no longer in the world.\n`)
  return agent
}

function runAs(workspace: Workspace, actor: Actor, code: string): void {
  workspace.startCommand(code, kindOf(actor), actor.kind === OBSERVER ? undefined : actor).runPass()
}

function isShown({ world }: Workspace, monitor: OpenMonitor, variable: string): boolean {
  const actor = livingActor(world, monitor)
  const names = actor ? readVariables(world, actor, 0).map(({ name }) => name) : keyNames(world, monitor.kind)
  return names.includes(variable)
}

function assign(workspace: Workspace, monitor: OpenMonitor, variable: string, code: string): void {
  const actor = livingActor(workspace.world, monitor)
  if (!actor) throw new RuntimeError(`That ${monitor.kind} is no longer in the world.`)
  if (!isShown(workspace, monitor, variable)) throw new RuntimeError(`${actor.name} has no variable ${variable}.`)
  // The line break ends any comment.
  runAs(workspace, actor, `set ${variable} (${code}\n)`)
}

/** Turns the monitor to the agent that has this key and the monitor's other keys. */
function seek(workspace: Workspace, monitor: OpenMonitor, key: string, code: string): void {
  const { world, runtime } = workspace
  const { kind } = monitor
  const value = workspace.report(code, runtime.auxiliaryRandom)
  const keys: Keys = { ...monitor.keys, serial: undefined, [key]: keyNumber(value, key) }
  const sought = keyNames(world, kind).map((name) => keys[name])
  const found = findByKeys(world, kind, keys)
  if (found) return turnTo(monitor, found)
  // A link's ends are typed one at a time, and the first need not make a link with the old second.
  if (kind === 'link') {
    Object.assign(monitor, { actor: null, name: '', keys })
    monitor.refusals.clear()
  }
  if (!sought.includes(undefined)) throw new RuntimeError(`There is no ${kind} ${sought.join(' ')}.`)
}

function keyNumber(value: Value, key: string): number {
  const isCoordinate = key.endsWith('cor')
  if (typeof value === 'number' && Number.isInteger(value)) return value
  if (!isCoordinate && typeof value === 'object' && value !== null && 'who' in value) return value.who
  const wanted = isCoordinate ? 'a whole number' : 'a who number or a turtle'
  throw new RuntimeError(`${key} must be ${wanted}, not ${formatValue(value, 'readable')}.`)
}
