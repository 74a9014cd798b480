/** Edits to the running model. One that does not compile changes nothing. */
import { type Files, Workspace } from '@bale/engine'
import { carryOver, needsRecompiling } from '@bale/engine/recompile'
import { encodeText, matchWidgets, type Model, readModel } from '@bale/model'
import type { EditInput, OpenedModel } from '../messages.ts'
import { now } from './clock.ts'
import type { Controls } from './controls.ts'
import { describe, failureOf } from './open.ts'
import type { ParentLink } from './parent-link.ts'

/** Running code gets this long to end its pass, and is then halted. */
const PATIENCE_MS = 2000

/** An edited model that has compiled, and waits for the running one to pause. */
export interface Successor {
  revision: number
  workspace: Workspace
  description: OpenedModel
  dueAt: number
}

/** Answers at once unless the edit compiles to a successor. It runs none of the model's code. */
export function takeEdit({ revision, source }: EditInput, running: Controls, link: ParentLink): Successor | null {
  const { host } = running
  const undoings: (() => void)[] = []
  let edited: Model | undefined
  try {
    const model = (edited = readModel(source.text))
    for (const [path, text] of Object.entries(source.includes)) undoings.push(replaceFile(host.files, path, text))
    const description = describe(model, { ...source, includes: {} }, [])
    if (undoings.length === 0 && !needsRecompiling(running.workspace.model, model)) {
      link.post({ type: 'edited', outcome: { revision, model: description, recompiled: false } })
      return null
    }
    // A widget's code may name a procedure that is yet to be written. It says so when it is used.
    const options = { fileName: source.fileName, onWidgetError: () => {} }
    const workspace = host.graphics.unseen(() => new Workspace(model, host, options))
    return { revision, workspace, description, dueAt: now() + PATIENCE_MS }
  } catch (error) {
    const { message, diagnostic } = failureOf(error, edited, host)
    for (const undo of undoings) undo()
    host.log.add('code', { type: 'code tab', action: 'compiled', code: edited?.code, errorMessage: message })
    link.post({ type: 'edited', outcome: { revision, problem: { message, diagnostic } } })
    return null
  }
}

/** Moves the world, the class and the console's settings to the successor's session. Call it between jobs. */
export function handOver(from: Controls, to: Controls, { revision, description }: Successor, link: ParentLink): void {
  const { graphics, console } = to.host
  from.publisher.publishFrame()
  const { resized, losses } = graphics.unseen(() => carryOver(from.workspace, to.workspace))
  from.workspace.runtime.extensions.close()
  graphics.setGeometry(to.workspace.world.geometry)
  for (const loss of losses) console.commandCenter.append(`The edit could not keep ${loss}. Set the model up again.\n`)

  to.host.monitors.restore(to.workspace.world, to.host.monitors.save())
  to.pacer.speed = from.pacer.speed
  to.publisher.teacherPresent = from.publisher.teacherPresent
  to.publisher.viewUpdates = from.publisher.viewUpdates
  to.publisher.students.seatAgain(from.publisher.students.seatNames)
  if (!resized) keepButtonsDown(from, to)
  link.post({ type: 'edited', outcome: { revision, model: description, recompiled: true } })
  to.host.log.compare(to.workspace)
  to.host.checkpointer.demand()
}

function keepButtonsDown(from: Controls, to: Controls): void {
  const { widgets } = to.workspace.model
  const oldIndexes = matchWidgets(from.workspace.model.widgets, widgets)
  for (const old of from.jobs.runningForever) {
    const index = oldIndexes.indexOf(old)
    const button = index < 0 ? null : widgets[index]
    if (button?.type === 'button' && button.forever) to.jobs.press(index)
  }
}

/** Gives what puts the old file back. */
function replaceFile(files: Files, path: string, text: string): () => void {
  const old = files.exists(path) ? files.read(path) : null
  files.write(path, encodeText(text))
  return () => (old ? files.write(path, old) : files.delete(path))
}
