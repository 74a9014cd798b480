import type { Dialog, TeacherUpdate } from '@bale/protocol'
import { RequestError } from '../api-error.ts'
import { takeAction } from './room-actions.ts'
import type { Room } from './room.ts'

/** Commands to run, or the label of a button to press. */
export type OpeningStep = { run: string } | { press: string }

/** Queues the steps behind `startup`, in order. @throws RequestError, with nothing done, if a button is not there. */
export function takeSteps(room: Room, steps: readonly OpeningStep[]): void {
  const actions = steps.map((step) =>
    'run' in step
      ? ({ type: 'command', code: step.run, agentKind: 'observer' } as const)
      : ({ type: 'press', widget: buttonLabelled(room, step.press) } as const),
  )
  for (const action of actions) takeAction(room, action)
}

/** While no console is open, passes on errors and dialogs, and closes those that only want an OK. */
export function standIn(room: Room, report: (line: string) => void): void {
  function hear(dialog: Dialog): void {
    if (dialog.type === 'message') {
      report(`The model says: ${dialog.text}`)
      takeAction(room, { type: 'answer', dialog: dialog.id, answer: true })
    } else {
      report(`The model waits for an answer at the Teacher link: ${'text' in dialog ? dialog.text : 'Choose a file.'}`)
    }
  }

  room.onUpdate = ({ errors = [], commandCenter, dialog }: TeacherUpdate) => {
    if (room.consoles.areOpen) return
    for (const { message } of errors) report(`ERROR: ${message}`)
    for (const line of commandCenter?.text.match(/^ERROR: .*/gm) ?? []) report(line)
    if (dialog) hear(dialog)
  }
}

function buttonLabelled({ model }: Room, label: string): number {
  const labels = model.widgets.map((widget) => (widget.type === 'button' ? (widget.label ?? widget.code).trim() : null))
  const exact = labels.indexOf(label)
  const index = exact >= 0 ? exact : labels.findIndex((other) => other?.toLowerCase() === label.toLowerCase())
  if (index >= 0) return index
  const choices = labels.flatMap((other) => (other === null ? [] : `"${other}"`))
  throw new RequestError('bad-request', `There is no button "${label}". The model has ${choices.join(', ') || 'none'}.`)
}
