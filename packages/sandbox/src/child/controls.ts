/** What the teacher's inputs do to a running model, and what the console shows of it. */
import { RuntimeError, type SliderBounds, type Workspace } from '@bale/engine'
import type { Literal } from '@bale/model'
import type { ModelState, SandboxInput, SeatId } from '../messages.ts'
import type { Dialogs } from './dialogs.ts'
import { commandAgent, inspect, setPerspective, setVariable, stopInspecting } from './inspecting.ts'
import type { JobQueue } from './job-queue.ts'
import { loggedValue } from './model-log.ts'
import type { Pacer } from './pacer.ts'
import type { Publisher } from './publisher.ts'
import type { Readouts } from './readouts.ts'
import { replay } from './replay.ts'
import type { RoomHost } from './room-host.ts'

export interface Controls {
  workspace: Workspace
  host: RoomHost
  jobs: JobQueue
  pacer: Pacer
  dialogs: Dialogs
  readouts: Readouts
  publisher: Publisher
}

export type ConsoleInput = Exclude<
  SandboxInput,
  { seat: SeatId } | { type: 'snapshot' | 'edit' | 'transfer' | 'control' | 'checkpoint' | 'browser' }
>

/** May be called in the middle of a procedure, so it runs none of the model's code. */
export function obey(input: ConsoleInput, controls: Controls): void {
  const { workspace, host, jobs, pacer, dialogs, publisher } = controls
  switch (input.type) {
    case 'mouse':
      // As in NetLogo, the coordinates stay where the mouse was last inside.
      host.pointer = input.inside ? input : { ...host.pointer, down: input.down, inside: false }
      break
    case 'teacher-present':
      publisher.teacherPresent = input.present
      if (!input.present) host.pointer = { ...host.pointer, down: false, inside: false }
      break
    case 'press':
      host.console.resend('pressed')
      jobs.press(input.widget)
      break
    case 'replay':
      jobs.addCommand(() => replay(input, controls))
      break
    case 'release':
      jobs.release(input.widget)
      break
    case 'set':
      setWidget(input.widget, input.value, controls)
      break
    case 'command':
      jobs.type(input.code, input.agentKind)
      break
    case 'clear-command-center':
      host.console.commandCenter.clear()
      break
    case 'inspect':
      inspect(input, controls)
      break
    case 'stop-inspecting':
      stopInspecting(input, controls)
      break
    case 'monitor-set':
      setVariable(input, controls)
      break
    case 'monitor-command':
      commandAgent(input, controls)
      break
    case 'perspective':
      setPerspective(input, controls)
      break
    case 'answer':
      dialogs.answer(input.dialog, input.answer)
      break
    case 'halt':
      jobs.clear()
      host.children.halt()
      break
    case 'child':
      host.children.obey(input)
      break
    case 'speed':
      pacer.speed = input.speed
      host.log.add('speed', { type: 'speed', value: input.speed })
      break
    case 'log':
      host.log.choose(input.loggers, workspace)
      break
    case 'view-updates':
      publisher.viewUpdates = input.on
      break
    case 'mirror':
      workspace.hubnet.mirrorView = input.view ?? workspace.hubnet.mirrorView
      workspace.hubnet.mirrorPlots = input.plots ?? workspace.hubnet.mirrorPlots
      break
    case 'broadcast':
      publisher.students.announce(input.text)
      break
  }
}

export function stateOf({ host, readouts, jobs, workspace, pacer, dialogs, publisher }: Controls): ModelState {
  const { mirrorView, mirrorPlots } = workspace.hubnet
  const { ticks } = workspace.world
  readouts.readGlobals()
  return {
    values: { ...readouts.values },
    sliderBounds: { ...readouts.sliderBounds },
    pressed: jobs.pressed,
    ticks: ticks < 0 ? null : ticks,
    busy: jobs.hasCommands,
    speed: pacer.speed,
    viewUpdates: publisher.viewUpdates,
    dialog: dialogs.open,
    mirrorView,
    mirrorPlots,
    ...host.monitors.describe(workspace.world, jobs.pressed.length > 0),
  }
}

function setWidget(index: number, value: Literal, { workspace, host, readouts }: Controls): void {
  const widget = workspace.model.widgets.at(index)
  if (!widget || !('variable' in widget)) return
  host.console.resend(`values ${index}`)
  try {
    workspace.setGlobal(widget.variable, value)
    const bounds: SliderBounds | undefined = readouts.sliderBounds[index]
    const parameters = bounds && { min: bounds.min, max: bounds.max, inc: bounds.step }
    const change = { action: 'changed', name: widget.variable, value: loggedValue(value) }
    host.log.add('greens', { type: widget.type === 'input' ? 'input box' : widget.type, ...change, ...parameters })
    host.log.compare(workspace)
  } catch (error) {
    if (!(error instanceof RuntimeError)) throw error
    host.console.addError({ message: error.message, stack: '', widget: index })
  }
}
