import { createInterface } from 'node:readline'
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { isHalt } from '@bale/protocol/control'

// The model's thread blocks, so the main thread reads the requests for it, and can tell it of a halt at any time.

/** Places in the shared counters. */
const SENT = 0
const LAST_HALT = 1

export interface InboxLink {
  port: MessagePort
  counters: Int32Array
}

export function forwardStandardInput(): InboxLink {
  const { port1, port2 } = new MessageChannel()
  const counters = new Int32Array(new SharedArrayBuffer(8))
  function send(line: string | null): void {
    port1.postMessage(line)
    const number = Atomics.add(counters, SENT, 1) + 1
    if (line !== null && isHalt(line)) Atomics.store(counters, LAST_HALT, number)
    Atomics.notify(counters, SENT)
  }
  createInterface({ input: process.stdin })
    .on('line', send)
    .on('close', () => send(null))
  return { port: port2, counters }
}

export class Inbox {
  private taken = 0

  constructor(private readonly link: InboxLink) {}

  /** Waits for the next line. Null at the end of the input. */
  take(): string | null {
    while (Atomics.load(this.link.counters, SENT) === this.taken) Atomics.wait(this.link.counters, SENT, this.taken)
    this.taken++
    return receiveMessageOnPort(this.link.port)!.message as string | null
  }

  /** Whether a halt has been sent since the line that was last taken. */
  get isHalted(): boolean {
    return Atomics.load(this.link.counters, LAST_HALT) > this.taken
  }
}
