import type { Farewell, Refusal } from '@bale/protocol'
import { io, type Socket } from 'socket.io-client'

const RETRY_MS = 2000

/** Why a connection is over for good. */
export interface Ending {
  reason: Farewell['reason'] | Refusal['reason']
  message: string
}

export interface ConnectionOptions {
  namespace: string
  auth: object
  /** The connection has dropped, or could not be made, and is being tried again. A snapshot follows when it is back. */
  onLost(): void
  onEnd(ending: Ending): void
}

/** Opens a socket that comes back by itself until the server refuses it or says farewell. */
export function connect(options: ConnectionOptions): Socket {
  const socket = io(options.namespace, {
    auth: options.auth,
    forceNew: true,
    // Some school proxies block WebSockets.
    transports: ['websocket', 'polling'],
    tryAllTransports: true,
    reconnectionDelay: 500,
    reconnectionDelayMax: 3000,
  })
  let ended = false

  function end(ending: Ending): void {
    ended = true
    socket.disconnect()
    options.onEnd(ending)
  }

  function lose(): void {
    if (ended) return
    options.onLost()
    // Socket.IO retries by itself unless the server turned it away.
    if (!socket.active) setTimeout(() => ended || socket.connect(), RETRY_MS)
  }

  socket.on('farewell', end)
  socket.on('disconnect', (reason) => reason === 'io client disconnect' || lose())
  socket.on('connect_error', ({ data, message }: Error & { data?: Refusal }) => {
    if (data && data.reason !== 'too-many-requests' && data.reason !== 'unavailable')
      end({ reason: data.reason, message })
    else lose()
  })
  return socket
}

/** Runs what applies a frame. If that fails the picture cannot be trusted, and reconnecting brings a snapshot. */
export function applyOrStartOver(socket: Socket, apply: () => void): void {
  try {
    apply()
  } catch (error) {
    console.warn('A frame could not be applied.', error)
    socket.io.engine.close()
  }
}
