import type { OpenedRoom } from '@bale/protocol'
import { enterRoom } from '../../common/enter-room.ts'
import type * as Opening from './opening.ts'

/** Fetches the code that opens models, and goes to the room that `open` gives. */
export async function openAndEnter(open: (opening: typeof Opening) => Promise<OpenedRoom>): Promise<void> {
  await enterRoom(await open(await import('./opening.ts')))
}
