import { ByteReader } from './bytes.ts'
import { applyChanges, SNAPSHOT } from './frame.ts'
import { ViewState } from './state.ts'

/** A viewer's copy of the world, kept current by frames. */
export class ViewMirror extends ViewState {
  /**
   * Takes a snapshot or the next diff. A diff that a snapshot has already covered is passed over.
   * @throws Error if a diff was missed or the frame is damaged; only a snapshot mends that.
   */
  apply(frame: Uint8Array): void {
    const reader = new ByteReader(frame)
    const kind = reader.unsigned()
    const sequence = reader.unsigned()
    if (kind === SNAPSHOT) this.clear()
    else if (sequence <= this.sequence) return
    else if (sequence > this.sequence + 1) throw new Error(`View frame ${this.sequence + 1} is missing.`)
    applyChanges(reader, this)
    this.sequence = sequence
  }

  private clear(): void {
    const { geometry, ticks, perspective, subject, space } = new ViewState()
    Object.assign(this, { geometry, ticks, perspective, subject, space })
    for (const table of this.tables) {
      table.resize(0)
      table.version++
    }
  }
}
