import type { StudentAction } from '@bale/protocol'

/** Past this, presses made with no connection are dropped, and not played in one burst later. */
const MOST_WAITING_OFFLINE = 30
/** More than a student does between two checkpoints, and fewer than the server takes in one burst. */
const MOST_TAKEN_KEPT = 60

export type Unnumbered<Action = StudentAction> = Action extends unknown ? Omit<Action, 'sequence'> : never

/** Numbers a student's actions and keeps them until they are safe, so that each is taken exactly once. */
export class Outbox {
  private unanswered: StudentAction[] = []
  /** A room that restarts goes back to its checkpoint, and so forgets the last actions that it took. */
  private taken: StudentAction[] = []
  private sequence = 0
  private epoch = 0
  private online = false

  constructor(private readonly transmit: (action: StudentAction, onAnswer: (taken: boolean) => void) => void) {}

  get waiting(): readonly StudentAction[] {
    return this.unanswered
  }

  /** Reports false if the action was dropped. */
  add(unnumbered: Unnumbered): boolean {
    if (!this.online && this.unanswered.length >= MOST_WAITING_OFFLINE) return false
    const action = { ...unnumbered, sequence: ++this.sequence }
    this.unanswered.push(action)
    if (this.online) this.send(action)
    return true
  }

  pause(): void {
    this.online = false
  }

  /** Sends again all that comes after `lastTaken`, the last action that the server has. */
  resume(lastTaken: number, epoch: number): void {
    const isLater = (action: StudentAction): boolean => action.sequence > lastTaken
    // Within one epoch, a count that has gone back means a new seat, which starts with none of the old one's actions.
    const forgotten = epoch === this.epoch ? [] : this.taken.filter(isLater)
    this.taken = [...this.taken, ...this.unanswered].filter((action) => !isLater(action)).slice(-MOST_TAKEN_KEPT)
    this.unanswered = [...forgotten, ...this.unanswered.filter(isLater)]
    this.sequence = Math.max(this.sequence, lastTaken)
    this.epoch = epoch
    this.online = true
    for (const action of this.unanswered) this.send(action)
  }

  private send(action: StudentAction): void {
    this.transmit(action, (taken) => {
      if (!this.unanswered.includes(action)) return
      this.unanswered = this.unanswered.filter((other) => other !== action)
      if (taken) this.taken = [...this.taken, action].slice(-MOST_TAKEN_KEPT)
    })
  }
}
