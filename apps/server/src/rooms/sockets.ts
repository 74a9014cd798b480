import type {
  EventsFromStudent,
  EventsFromTeacher,
  EventsToStudent,
  EventsToTeacher,
  Farewell,
  Receipt,
  Refusal,
} from '@bale/protocol'
import type { Namespace, Socket } from 'socket.io'
import * as z from 'zod'
import { describeInvalid, RequestError } from '../api-error.ts'

export type TeacherSocket = Socket<EventsFromTeacher, EventsToTeacher>
export type StudentSocket = Socket<EventsFromStudent, EventsToStudent>
export type StudentNamespace = Namespace<EventsFromStudent, EventsToStudent>

/** Socket.IO hands `message` and `data` to the client's `connect_error`. */
export class RefusedConnection extends Error {
  readonly data: Refusal

  constructor(reason: Refusal['reason'], message: string) {
    super(message)
    this.data = { reason }
  }
}

export function sendAway(socket: TeacherSocket | StudentSocket, farewell: Farewell): void {
  const anySocket: Socket = socket
  anySocket.emit('farewell', farewell)
  socket.disconnect()
}

/** Ends the connection as a failing network would, so the client tries again. Nothing more is heard from it. */
export function drop(socket: TeacherSocket | StudentSocket): void {
  const anySocket: Socket = socket
  anySocket.removeAllListeners('action').removeAllListeners('leave')
  socket.conn.close()
}

/** Carries out an action, and tells the client how it went if it has asked. Nothing a client sends can throw. */
export function withReceipt(acknowledge: unknown, act: () => void): void {
  let receipt: Receipt = { ok: true }
  try {
    act()
  } catch (error) {
    receipt = { ok: false, message: describeRefusal(error) }
  }
  if (typeof acknowledge === 'function') acknowledge(receipt)
}

function describeRefusal(error: unknown): string {
  if (error instanceof RequestError) return error.message
  return error instanceof z.ZodError ? describeInvalid(error) : 'The server could not read that action.'
}
