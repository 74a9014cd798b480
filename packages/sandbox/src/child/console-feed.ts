import { TextLog } from '@bale/engine'
import type { ByWidget, ModelError, TeacherUpdate } from '@bale/protocol'
import type { ModelState } from '../messages.ts'

const KEPT_TEXT_LENGTH = 30_000
const MAX_WAITING_ERRORS = 10

/** Tells what has changed on the teacher's console, apart from the view and the plots. */
export class ConsoleFeed {
  readonly output = new TextLog(KEPT_TEXT_LENGTH)
  readonly commandCenter = new TextLog(KEPT_TEXT_LENGTH)
  beeped = false
  private errors: ModelError[] = []
  private readonly sent = new Map<string, string>()

  addError(error: ModelError): void {
    if (this.errors.length < MAX_WAITING_ERRORS) this.errors.push(error)
  }

  /** A console shows its own press or setting at once, so it is told the outcome even if nothing has changed. */
  resend(part: 'pressed' | `values ${number}`): void {
    this.sent.delete(part)
  }

  takeChanges({ values, sliderBounds, ...simple }: ModelState): TeacherUpdate {
    const update: TeacherUpdate = {
      ...this.changedAmong(simple, ''),
      values: this.changedWidgets(values, 'values '),
      sliderBounds: this.changedWidgets(sliderBounds, 'bounds '),
      output: this.output.takeChange(),
      commandCenter: this.commandCenter.takeChange(),
      errors: this.errors.length > 0 ? this.errors.splice(0) : undefined,
      beep: this.beeped || undefined,
    }
    this.beeped = false
    return Object.fromEntries(Object.entries(update).filter(([, part]) => part !== undefined))
  }

  private changedWidgets<Value>(widgets: ByWidget<Value>, prefix: string): ByWidget<Value> | undefined {
    const changed = this.changedAmong(widgets, prefix)
    return Object.keys(changed).length > 0 ? (changed as ByWidget<Value>) : undefined
  }

  private changedAmong<Parts extends object>(parts: Parts, prefix: string): Partial<Parts> {
    const changed = Object.entries(parts).filter(([name, value]) => {
      const text = JSON.stringify(value)
      if (this.sent.get(prefix + name) === text) return false
      this.sent.set(prefix + name, text)
      return true
    })
    return Object.fromEntries(changed) as Partial<Parts>
  }
}
