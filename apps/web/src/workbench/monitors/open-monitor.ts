import type { AgentKindName } from '@bale/model'
import type { RoomConnection } from '../../console/room-connection.ts'

const awaitingFocus = new WeakSet<RoomConnection>()

/** Without an `id`, a turtle or link monitor asks which one to show. */
export function openMonitor(connection: RoomConnection, kind: AgentKindName, id?: number): void {
  if (connection.send({ type: 'inspect', kind, id })) awaitingFocus.add(connection)
}

/** True once after `openMonitor`. A monitor that the model or another console opens must not take the focus. */
export function claimFocus(connection: RoomConnection): boolean {
  return awaitingFocus.delete(connection)
}
