import {
  type EventsFromTeacher,
  type EventsToTeacher,
  studentAuthSchema,
  TEACHER_NAMESPACE,
  teacherAuthSchema,
  watchAuthSchema,
} from '@bale/protocol'
import type { Namespace, Server, Socket } from 'socket.io'
import * as z from 'zod'
import { type Endpoint, joinLink, studentOrigins } from '../addresses.ts'
import { RequestError } from '../api-error.ts'
import type { Rooms } from './rooms.ts'
import { sameSecret } from './secrets.ts'
import { RefusedConnection, type StudentNamespace } from './sockets.ts'

/** Lets sockets into rooms, or tells them why not. */
export function admitSockets(io: Server, students: StudentNamespace, rooms: Rooms, endpoint: () => Endpoint): void {
  io.use((_, next) => next(new RefusedConnection('bad-request', 'Connect as a teacher or as a student.')))

  const teachers: Namespace<EventsFromTeacher, EventsToTeacher> = io.of(TEACHER_NAMESPACE)
  guard(teachers, ({ auth, address, headers }) => {
    const { code, secret } = teacherAuthSchema.parse(auth)
    const room = rooms.findAsTeacher(code, secret, address)
    const links = studentOrigins(endpoint(), headers).map((origin) => joinLink(origin, room.summary.code))
    return (socket) => room.addConsole(socket, links)
  })

  guard(students, ({ auth, address }) => {
    if ('watch' in auth) {
      const { code, secret, watch } = watchAuthSchema.parse(auth)
      return rooms.findAsTeacher(code, secret, address).classroom.admitWatcher(watch)
    }
    const student = studentAuthSchema.parse(auth)
    const room = rooms.find(student.code, address, ({ classroom }) => classroom.holdsSeat(student))
    return room.classroom.admit(student, student.secret !== undefined && sameSecret(room.secret, student.secret))
  })
}

/** `check` throws to refuse a handshake, or returns what to do once the socket is connected. */
function guard(namespace: Namespace, check: (handshake: Socket['handshake']) => (socket: Socket) => void): void {
  const admitted = new WeakMap<Socket, (socket: Socket) => void>()
  namespace.use((socket, next) => {
    try {
      admitted.set(socket, check(socket.handshake))
      next()
    } catch (error) {
      next(asRefusal(error))
    }
  })
  namespace.on('connection', (socket) => admitted.get(socket)?.(socket))
}

function asRefusal(error: unknown): RefusedConnection {
  if (error instanceof RefusedConnection) return error
  if (error instanceof RequestError) {
    const { reason, message } = error
    return new RefusedConnection(
      reason === 'forbidden' || reason === 'too-many-requests' || reason === 'bad-request' ? reason : 'no-room',
      message,
    )
  }
  const message = error instanceof z.ZodError ? error.issues[0].message : 'The server could not read the request.'
  return new RefusedConnection('bad-request', message)
}
