import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import type { Connector } from './calls.ts'

const LAUNCHER = fileURLToPath(new URL('../../../bin/bale.js', import.meta.url))

export const overProcess: Connector = async (receive, ended) => {
  const child = spawn(process.execPath, [LAUNCHER, 'control'], { stdio: ['pipe', 'pipe', 'inherit'] })
  const closed = new Promise<void>((resolve) =>
    child.on('close', () => resolve(ended("The model's process has ended."))),
  )
  child.on('error', (error) => ended(`The model's process could not start: ${error.message}`))
  // A broken pipe means that the process has ended, which its `close` event reports.
  child.stdin.on('error', () => {})
  createInterface({ input: child.stdout }).on('line', receive)
  return {
    send: (text) => void child.stdin.write(`${text}\n`),
    close() {
      child.stdin.end('{"jsonrpc":"2.0","method":"halt"}\n')
      return closed
    },
  }
}

export function overWebSocket(serverUrl: string, token: string): Connector {
  return async (receive, ended) => {
    const { WebSocket } = await import('ws')
    const socket = new WebSocket(new URL('/ws/control', serverUrl), { headers: { authorization: `Bearer ${token}` } })
    const closed = new Promise<void>((resolve) => {
      socket.on('close', (_code, reason) => resolve(ended(String(reason) || 'The server has closed the connection.')))
    })
    socket.on('message', (data: Buffer) => receive(String(data)))
    await new Promise<void>((resolve) => {
      socket.on('open', resolve).on('error', ({ message }) => {
        resolve(
          ended(
            message.endsWith('401')
              ? 'The server does not accept this API token.'
              : `${serverUrl} cannot be reached: ${message}`,
          ),
        )
      })
    })
    return {
      send: (text) => socket.send(text),
      close() {
        socket.close()
        return closed
      },
    }
  }
}
