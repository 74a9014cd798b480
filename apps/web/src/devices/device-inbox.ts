import type { DeviceBatch } from '@bale/protocol'

/** Null says that this page no longer has the devices. */
type Listener = (batch: DeviceBatch | null) => void

/** Batches may come before the first snapshot, and wait here until the console is on the screen. */
export class DeviceInbox {
  private waiting: (DeviceBatch | null)[] = []
  private listener: Listener | null = null

  add(batch: DeviceBatch | null): void {
    if (this.listener) this.listener(batch)
    else if (batch) this.waiting.push(batch)
    else this.waiting = []
  }

  listen(listener: Listener): () => void {
    this.listener = listener
    for (const batch of this.waiting.splice(0)) listener(batch)
    return () => (this.listener = null)
  }
}
