/**
 * Socket.IO encodes an event again for each socket, and gives each attachment a system call of its own. With hundreds
 * of students those calls are most of the server's work, so here an event is encoded once and leaves in one write.
 */
import type { Writable } from 'node:stream'
import { type EventsToStudent, STUDENT_NAMESPACE } from '@bale/protocol'
import type { Socket } from 'socket.io'
import { Encoder, PacketType } from 'socket.io-parser'
import type { WebSocket } from 'ws'

/** How Engine.IO begins a message of text on a WebSocket. */
const MESSAGE = '4'
const encoder = new Encoder()

export type Connection = Socket['conn']

/** An event for students: its text, and the binary attachments that the text refers to. */
export class Packet {
  private encodedText: Buffer | undefined

  private constructor(
    readonly text: string,
    readonly attachments: Uint8Array[],
  ) {}

  static of<Event extends keyof EventsToStudent>(
    event: Event,
    content: Partial<Parameters<EventsToStudent[Event]>[0]>,
  ): Packet {
    const [text, ...attachments] = encoder.encode({
      type: PacketType.EVENT,
      nsp: STUDENT_NAMESPACE,
      data: [event, content],
    })
    return new Packet(text as string, attachments as Uint8Array[])
  }

  get webSocketText(): Buffer {
    return (this.encodedText ??= Buffer.from(MESSAGE + this.text))
  }

  /** With the fields of another object, given as JSON. Neither object may be empty. */
  with(json: string): Packet {
    return new Packet(`${this.text.slice(0, -'}]'.length)},${json.slice('{'.length)}]`, this.attachments)
  }
}

/** Reports false if the packets went into Engine.IO's own queue, as they do behind any backlog. */
export function sendPackets(connection: Connection, packets: readonly Packet[]): boolean {
  const webSocket = webSocketOf(connection)
  const isClear = connection.readyState === 'open' && connection.transport.writable && webSocket?.bufferedAmount === 0
  if (!isClear) {
    for (const { text, attachments } of packets) for (const data of [text, ...attachments]) connection.write(data)
    return false
  }
  const stream = streamOf(webSocket)
  stream.cork()
  for (const packet of packets) {
    webSocket.send(packet.webSocketText, { binary: false })
    for (const attachment of packet.attachments) webSocket.send(attachment, { binary: true })
  }
  stream.uncork()
  return true
}

/** Whatever Engine.IO writes in this turn leaves together. */
export function gatherWrites(connection: Connection): void {
  const webSocket = webSocketOf(connection)
  if (!webSocket) return
  const stream = streamOf(webSocket)
  stream.cork()
  process.nextTick(() => stream.uncork())
}

/** Engine.IO keeps it in a field that its types hide. Long polling has none. */
export function webSocketOf({ transport }: Connection): WebSocket | undefined {
  return transport?.name === 'websocket' ? (Reflect.get(transport, 'socket') as WebSocket) : undefined
}

function streamOf(webSocket: WebSocket): Writable {
  return Reflect.get(webSocket, '_socket') as Writable
}
