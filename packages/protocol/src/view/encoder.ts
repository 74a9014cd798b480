import { ByteWriter } from './bytes.ts'
import { captureWorld } from './capture.ts'
import { DIFF, SNAPSHOT, writeChanges } from './frame.ts'
import type { LabelText } from './packing.ts'
import { ViewState } from './state.ts'
import type { ViewableWorld } from './world.ts'

/** Makes frames by comparing the world with what was last sent, so the engine keeps no record of changes. */
export class ViewEncoder {
  /** What a viewer holds after every diff so far. */
  readonly sent = new ViewState()
  private readonly next = new ViewState()
  private readonly writer = new ByteWriter()
  private readonly labelText: LabelText

  constructor(options: { labelText: LabelText }) {
    this.labelText = options.labelText
  }

  /** The changes since the last diff, or null if there are none. Every viewer must get every diff, or a snapshot. */
  diff(world: ViewableWorld): Uint8Array | null {
    captureWorld(world, this.next, this.labelText)
    this.writer.unsigned(DIFF)
    this.writer.unsigned(this.sent.sequence + 1)
    const changed = writeChanges(this.writer, this.sent, this.next)
    const frame = this.writer.finish()
    if (!changed) return null
    this.sent.sequence++
    return frame
  }

  /** The whole view as of the last diff, so that the next diff follows from it. */
  snapshot(): Uint8Array {
    return encodeSnapshot(this.sent)
  }
}

/** A frame that gives any mirror this state. A relay can keep a `ViewMirror` and serve late joiners from it. */
export function encodeSnapshot(state: ViewState): Uint8Array {
  const writer = new ByteWriter()
  writer.unsigned(SNAPSHOT)
  writer.unsigned(state.sequence)
  writeChanges(writer, new ViewState(), state)
  return writer.finish()
}
