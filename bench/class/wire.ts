import { randomUUID } from 'node:crypto'
import { STUDENT_NAMESPACE, type StudentAction } from '@bale/protocol'
import { WebSocket } from 'ws'

const PING = '2'
const PONG = '3'
const PREFIX = `${STUDENT_NAMESPACE},`
/** A packet's kind, how many binary attachments follow it, and its JSON if it has any. */
const PACKET = new RegExp(`^4(\\d)(?:(\\d+)-)?${PREFIX}\\d*(.*)$`, 's')

export interface WireListener {
  /** `json` is the event's name and argument. Attachments stand in it as `{ num }`. */
  event(json: string, attachments: Buffer[]): void
  closed(): void
}

/**
 * A student's Socket.IO connection, spoken by hand. In a class each browser has a processor to itself; here 500 share
 * two with the server, and the real client library would take most of them.
 */
export class Wire {
  receivedBytes = 0
  private socket: WebSocket | null = null
  private readonly token = randomUUID()

  constructor(
    private readonly room: { origin: string; code: string },
    private readonly name: string,
    private readonly listener: WireListener,
  ) {}

  connect(): void {
    const url = `${this.room.origin.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`
    const socket = (this.socket = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true }))
    let awaited: { json: string; count: number; attachments: Buffer[] } | null = null

    socket.on('error', () => {})
    socket.on('close', () => socket === this.socket && this.listener.closed())
    socket.on('open', () =>
      socket.send(`40${PREFIX}${JSON.stringify({ ...this.room, name: this.name, token: this.token })}`),
    )
    socket.on('message', (data: Buffer, isBinary) => {
      this.receivedBytes += data.length
      if (isBinary) {
        if (awaited && awaited.attachments.push(data) === awaited.count)
          this.listener.event(awaited.json, awaited.attachments)
        return
      }
      const text = data.toString()
      if (text === PING) return socket.send(PONG)
      const [, kind, count, json] = PACKET.exec(text) ?? []
      if (kind === '2') this.listener.event(json, [])
      else if (kind === '5') awaited = { json, count: Number(count), attachments: [] }
      else if (kind === '1' || kind === '4') socket.terminate()
    })
  }

  /** Asks for a receipt, as the student page does. */
  act(action: StudentAction): void {
    if (this.socket?.readyState !== WebSocket.OPEN) return
    this.socket.send(`42${PREFIX}${action.sequence}${JSON.stringify(['action', action])}`)
  }

  /** Sends these actions in one write. */
  actAtOnce(actions: StudentAction[]): void {
    const stream =
      this.socket && (Reflect.get(this.socket, '_socket') as NodeJS.Socket & { cork(): void; uncork(): void })
    stream?.cork()
    for (const action of actions) this.act(action)
    stream?.uncork()
  }

  /** Stops reading, as a phone that has gone to sleep does. */
  stall(): void {
    this.socket?.pause()
  }

  hangUp(): void {
    const { socket } = this
    this.socket = null
    socket?.terminate()
  }
}
