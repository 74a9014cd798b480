import { otherError, type ControlCall, type ControlOutcome } from '@bale/protocol/control'
import type { ControlInput } from '../messages.ts'

/** The Controlling API's calls that a room's process has yet to answer. */
export class RoomCalls {
  private readonly waiting = new Map<number, (outcome: ControlOutcome) => void>()
  private count = 0

  constructor(private readonly send: (input: ControlInput) => boolean) {}

  run(call: ControlCall): Promise<ControlOutcome> {
    const id = ++this.count
    return new Promise((resolve) => {
      this.waiting.set(id, resolve)
      if (!this.send({ type: 'control', id, call }))
        this.settle(id, otherError('The room has closed, or is too busy to take the call.'))
    })
  }

  settle(id: number, outcome: ControlOutcome): void {
    this.waiting.get(id)?.(outcome)
    this.waiting.delete(id)
  }

  /** For when the queue that they waited in is gone. */
  giveUp(reason: string): void {
    for (const id of this.waiting.keys()) this.settle(id, otherError(reason))
  }
}
