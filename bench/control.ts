/** Drives `bale control` for a benchmark. */
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { productPath } from '@bale/sandbox'

export interface Control {
  /** Gives the reply's result, and what the model printed meanwhile. */
  call(method: string, params: object): Promise<{ result: unknown; printed: string }>
  /** The most memory that the process has held. Zero without `/proc`. */
  peakMegabytes(): number
  stop(): void
}

interface Line {
  result?: unknown
  error?: { message: string }
  params?: { text: string }
}

export function startControl(): Control {
  const child = spawn(process.execPath, [productPath('bin/bale.js'), 'control'], { stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  return {
    async call(method, params) {
      child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })}\n`)
      let printed = ''
      for (let next = await lines.next(); !next.done; next = await lines.next()) {
        const { result, error, params: output } = JSON.parse(next.value) as Line
        if (error) throw new Error(error.message)
        if (!output) return { result, printed }
        printed += output.text
      }
      throw new Error('bale control ended.')
    },
    peakMegabytes() {
      const status = process.platform === 'linux' ? readFileSync(`/proc/${child.pid}/status`, 'latin1') : ''
      return Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024)
    },
    stop: () => void child.stdin.end(),
  }
}

/** A model file with this code and a small wrapping world. */
export function modelSource(code: string): string {
  const view = 'GRAPHICS-WINDOW 0 0 99 99 -1 -1 1 1 10 1 1 1 0 1 1 1 0 9 0 9 1 1 1 ticks 30'.replaceAll(' ', '\n')
  return [code, view, '', '', 'NetLogo 6.4.0', ''].join('\n@#$#@#$#@\n')
}

export async function seconds(action: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await action()
  return (performance.now() - began) / 1000
}

export const rounded = (value: number, places = 2): number => Number(value.toFixed(places))
