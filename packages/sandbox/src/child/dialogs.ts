import type { Question } from '@bale/engine'
import type { Dialog } from '@bale/protocol'

const MAX_TEXT_LENGTH = 20_000

export type Answer = string | boolean | number

/** The question that the model is waiting on, if any. */
export class Dialogs {
  open: Dialog | null = null
  private answered: Answer = false
  private count = 0

  /** `waitUntil` blocks until its condition holds, and may throw. */
  ask(question: Question, waitUntil: (condition: () => boolean) => void): Answer {
    const text = 'text' in question ? { text: question.text.slice(0, MAX_TEXT_LENGTH) } : {}
    this.open = { ...question, ...text, id: ++this.count }
    try {
      waitUntil(() => this.open === null)
      return this.answered
    } finally {
      this.open = null
    }
  }

  /** An answer to an earlier question, or one of the wrong kind, is ignored. */
  answer(id: number, answer: Answer): void {
    if (this.open?.id !== id || !fits(this.open, answer)) return
    this.answered = answer
    this.open = null
  }
}

function fits(dialog: Dialog, answer: Answer): boolean {
  switch (dialog.type) {
    case 'message':
      return true
    case 'input':
      return typeof answer === 'string'
    case 'yes-or-no':
      return typeof answer === 'boolean'
    case 'one-of':
      return typeof answer === 'number' && answer in dialog.choices
    default:
      return typeof answer === 'string' || answer === false
  }
}
