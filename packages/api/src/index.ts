/** Bale's Controlling API for JavaScript and TypeScript: `import { openModel } from 'bale'`. See docs/control.md. */
import { resolve } from 'node:path'
import { Calls, type OutputListener } from './calls.ts'
import { Model } from './model.ts'
import { overProcess, overWebSocket } from './transports.ts'

export { BaleError, type OutputListener } from './calls.ts'
export type { AgentReference, JsonValue, Model, Repetition } from './model.ts'

export interface OpenOptions {
  /** Hears what the model prints. */
  onOutput?: OutputListener
  /** Runs the model on this server, in a sandbox. Without it the model runs here, with the user's own files. */
  server?: { url: string; token: string }
}

/** `model` names one in the Commons and `room` a live room by its join code; both need a server. */
export type ModelSource =
  { path: string } | { source: string } | { model: string; version?: number } | { room: string; secret?: string }

/** Opens a model in a process of its own, so that several run side by side. A string is a path. */
export async function openModel(source: string | ModelSource, { onOutput, server }: OpenOptions = {}): Promise<Model> {
  const params = typeof source === 'string' ? { path: resolve(source) } : source
  const calls = new Calls(onOutput)
  await calls.connect(server ? overWebSocket(server.url, server.token) : overProcess)
  try {
    const { changes } = await calls.call<{ changes: string[] }>('open', params)
    return new Model(calls, changes)
  } catch (error) {
    await calls.close()
    throw error
  }
}
