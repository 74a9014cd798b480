import type { StudentAction } from '@bale/protocol'

/** Past this, presses made with no connection are dropped, and not played in one burst later. */
const MOST_WAITING_OFFLINE = 30

export type Unnumbered<Action = StudentAction> = Action extends unknown ? Omit<Action, 'sequence'> : never

/** Numbers a student's actions and keeps them until the server has answered, so that each is taken exactly once. */
export class Outbox {
  private unanswered: StudentAction[] = []
  private sequence = 0
  private online = false

  constructor(private readonly transmit: (action: StudentAction, onAnswer: () => void) => void) {}

  add(unnumbered: Unnumbered): void {
    if (!this.online && this.unanswered.length >= MOST_WAITING_OFFLINE) return
    const action = { ...unnumbered, sequence: ++this.sequence }
    this.unanswered.push(action)
    if (this.online) this.send(action)
  }

  pause(): void {
    this.online = false
  }

  /** Sends again all that comes after `lastTaken`, the last action that the server has. */
  resume(lastTaken: number): void {
    this.online = true
    this.sequence = Math.max(this.sequence, lastTaken)
    this.unanswered = this.unanswered.filter((action) => action.sequence > lastTaken)
    for (const action of this.unanswered) this.send(action)
  }

  private send(action: StudentAction): void {
    this.transmit(action, () => (this.unanswered = this.unanswered.filter((other) => other !== action)))
  }
}
