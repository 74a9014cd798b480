import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type { InterpreterReply, InterpreterRequest } from '@bale/engine/interpreters'
import type { CallResult } from '../messages.ts'
import { builtEntry } from '../spawn.ts'

/** The thread answers within a moment, however long an interpreter takes. */
const THREAD_LIMIT_MS = 60_000

export interface ThreadData {
  folder: string
  port: MessagePort
  /** Becomes 1 when a reply is waiting. */
  signal: Int32Array
}

/** `Host.interpret` for the local commands. Nothing starts until a model asks. */
export function blockingInterpreters(folder: string): (request: InterpreterRequest) => InterpreterReply {
  let link: Omit<ThreadData, 'folder'> | undefined
  return (request) => {
    const { port, signal } = (link ??= startThread(folder))
    Atomics.store(signal, 0, 0)
    port.postMessage(request)
    if (Atomics.wait(signal, 0, 0, THREAD_LIMIT_MS) === 'timed-out')
      throw new Error('The interpreter cannot be reached.')
    const result = receiveMessageOnPort(port)!.message as CallResult
    if ('error' in result) throw new Error(result.error)
    return result.value as InterpreterReply
  }
}

function startThread(folder: string): Omit<ThreadData, 'folder'> {
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const workerData: ThreadData = { folder, port: port2, signal }
  new Worker(builtEntry('interpreters'), { workerData, transferList: [port2] }).unref()
  return { port: port1, signal }
}
