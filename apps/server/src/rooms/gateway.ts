import {
  type ApiErrorCode,
  type Refusal,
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
import { knocksTooOften } from './floods.ts'
import type { Rooms } from './rooms.ts'
import { sameSecret } from './secrets.ts'
import { RefusedConnection, type StudentNamespace } from './sockets.ts'

const REFUSALS: Partial<Record<ApiErrorCode, Refusal['reason']>> = {
  'bad-request': 'bad-request',
  forbidden: 'forbidden',
  'too-many-requests': 'too-many-requests',
  'server-full': 'unavailable',
  unavailable: 'unavailable',
}

/** Lets sockets into rooms, or tells them why not. */
export function admitSockets(io: Server, students: StudentNamespace, rooms: Rooms, endpoint: () => Endpoint): void {
  io.use((_, next) => next(new RefusedConnection('bad-request', 'Connect as a teacher or as a student.')))

  const teachers: Namespace<EventsFromTeacher, EventsToTeacher> = io.of(TEACHER_NAMESPACE)
  guard(teachers, async ({ auth, address, headers }) => {
    const { code, secret } = teacherAuthSchema.parse(auth)
    await rooms.wake(code, address)
    const room = rooms.findAsTeacher(code, secret, address)
    const links = studentOrigins(endpoint(), headers).map((origin) => joinLink(origin, room.summary.code))
    return (socket) => room.addConsole(socket, links)
  })

  guard(students, async ({ auth, address }) => {
    if ('watch' in auth) {
      const { code, secret, watch } = watchAuthSchema.parse(auth)
      await rooms.wake(code, address)
      return rooms.findAsTeacher(code, secret, address).classroom.admitWatcher(watch)
    }
    const student = studentAuthSchema.parse(auth)
    await rooms.wake(student.code, address)
    const room = rooms.find(student.code, address, ({ classroom }) => classroom.holdsSeat(student))
    const isTeacher = student.secret !== undefined && sameSecret(room.secret, student.secret)
    return room.classroom.admit(student, { address, isTeacher })
  })
}

/** `check` throws to refuse a handshake, or returns what to do once the socket is connected. */
function guard(
  namespace: Namespace,
  check: (handshake: Socket['handshake']) => Promise<(socket: Socket) => void>,
): void {
  const admitted = new WeakMap<Socket, (socket: Socket) => void>()
  namespace.use((socket, next) => {
    if (knocksTooOften(socket)) return socket.conn.close(true)
    check(socket.handshake).then(
      (connect) => {
        admitted.set(socket, connect)
        next()
      },
      (error: unknown) => next(asRefusal(error)),
    )
  })
  namespace.on('connection', (socket) => admitted.get(socket)?.(socket))
}

function asRefusal(error: unknown): RefusedConnection {
  if (error instanceof RefusedConnection) return error
  if (error instanceof RequestError) return new RefusedConnection(REFUSALS[error.reason] ?? 'no-room', error.message)
  const message = error instanceof z.ZodError ? error.issues[0].message : 'The server could not read the request.'
  return new RefusedConnection('bad-request', message)
}
