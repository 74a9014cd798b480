/** Runs interpreters for a local command, whose own thread cannot wait for events. */
import { workerData } from 'node:worker_threads'
import type { InterpreterRequest } from '@bale/engine/interpreters'
import type { CallResult } from '../messages.ts'
import type { ThreadData } from './blocking.ts'
import { Interpreters } from './interpreters.ts'

const { folder, port, signal } = workerData as ThreadData
const interpreters = new Interpreters({ folder, environment: process.env })

function reply(result: CallResult): void {
  port.postMessage(result)
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
}

port.on('message', (request: InterpreterRequest) => {
  interpreters.handle(request).then(
    (value) => reply({ value }),
    (error: Error) => reply({ error: error.message }),
  )
})
