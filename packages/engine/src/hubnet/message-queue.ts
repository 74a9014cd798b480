/** NetLogo's pause on finding the queue empty. It is what holds an idle activity to 20 passes a second. */
export const PAUSE_SECONDS = 0.05

/**
 * NetLogo's one first-in-first-out queue, read in batches. Activities loop `while [ hubnet-message-waiting? ]`, and
 * NetLogo ends that loop only after a pause with no message, which a big class never gives.
 */
export class MessageQueue<Message> {
  /** How many messages have been taken in all. */
  taken = 0
  private messages: Message[] = []
  private head = 0
  private batchEnd = 0
  private batchJustEnded = false

  get length(): number {
    return this.messages.length - this.head
  }

  get waiting(): Message[] {
    return this.messages.slice(this.head)
  }

  get isInBatch(): boolean {
    return this.head < this.batchEnd
  }

  /** The message waits for the next batch. */
  add(message: Message): void {
    this.messages.push(message)
  }

  /** For a message that the model itself has caused, and may expect to find at once. */
  addToBatch(message: Message): void {
    this.add(message)
    this.batchEnd = this.messages.length
  }

  /** False at once when a batch has just been used up. The call after that pauses, then takes all that has come. */
  isWaiting(pause: () => void): boolean {
    if (this.isInBatch) return true
    if (this.batchJustEnded) {
      this.batchJustEnded = false
      return false
    }
    pause()
    this.batchEnd = this.messages.length
    return this.isInBatch
  }

  take(): Message | undefined {
    if (this.length === 0) return undefined
    const message = this.messages[this.head++]
    this.taken++
    this.batchJustEnded = this.head >= this.batchEnd
    if (this.head * 2 >= this.messages.length) {
      this.messages = this.messages.slice(this.head)
      this.batchEnd = Math.max(0, this.batchEnd - this.head)
      this.head = 0
    }
    return message
  }
}
