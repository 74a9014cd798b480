import type { TransferInput, TransferOutcome, TransferRequest } from './messages.ts'

/** A transfer takes its turn after the running pass, which may wait on a dialog or never end. */
const PATIENCE_SECONDS = 60

/** The File menu's exports and imports that the model's process has yet to answer. */
export class Transfers {
  private readonly waiting = new Map<number, (outcome: TransferOutcome) => void>()
  private count = 0

  constructor(private readonly send: (input: TransferInput) => void) {}

  async run(request: TransferRequest): Promise<TransferOutcome> {
    const id = ++this.count
    const problem = `The model did not get to it within ${PATIENCE_SECONDS} seconds. Stop the model, and try again.`
    const timer = setTimeout(() => this.settle(id, { problem }), PATIENCE_SECONDS * 1000).unref()
    const outcome = await new Promise<TransferOutcome>((resolve) => {
      this.waiting.set(id, resolve)
      this.send({ type: 'transfer', id, patienceMs: PATIENCE_SECONDS * 1000, ...request })
    })
    clearTimeout(timer)
    this.waiting.delete(id)
    return outcome
  }

  settle(id: number, outcome: TransferOutcome): void {
    this.waiting.get(id)?.(outcome)
  }

  /** For when the queue that they waited in is gone. */
  giveUp(problem: string): void {
    for (const resolve of this.waiting.values()) resolve({ problem })
  }
}
