import { type ChildProcess, fork } from 'node:child_process'
import type { DecodedImage, ImageFormat } from '@bale/engine'
import type { ViewDescription, WorldGeometry } from '@bale/paint'
import type { Shapes } from '@bale/protocol'
import { watchMemory } from '../memory-watch.ts'
import type { CallResult } from '../messages.ts'
import { builtEntry, lowerPriority } from '../spawn.ts'
import type { MarkBatch } from './mark-batch.ts'

const IDLE_MS = 10_000
const JOB_LIMIT_MS = 60_000
const MIN_MEMORY_MB = 256

/** A picture of the older marks, and the marks since. */
export interface DrawingState {
  shapes: Shapes
  geometry: WorldGeometry | null
  base: Uint8Array | null
  batches: MarkBatch[]
}

export interface PainterServices {
  drawingPng(drawing: DrawingState): Uint8Array
  viewPng(drawing: DrawingState, view: ViewDescription): Uint8Array
  encodeImage(image: DecodedImage, format: ImageFormat): Uint8Array
  decodeImage(bytes: Uint8Array): DecodedImage
}

export interface PainterJob {
  service: keyof PainterServices
  inputs: unknown[]
}

/**
 * Makes a room's pictures in a process of its own, started on demand. A model's process may load no native code,
 * and the server must neither wait for a large painting nor decode a stranger's image.
 */
export class Painter {
  private process: ChildProcess | null = null
  private queue: Promise<unknown> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private closed = false

  constructor(private readonly memoryMb: number) {}

  run<Name extends keyof PainterServices>(
    service: Name,
    ...inputs: Parameters<PainterServices[Name]>
  ): Promise<ReturnType<PainterServices[Name]>> {
    const result = this.queue.then(() => this.runNow({ service, inputs }))
    this.queue = result.catch(() => {})
    return result as Promise<ReturnType<PainterServices[Name]>>
  }

  close(): void {
    this.closed = true
    this.stop()
  }

  private async runNow(job: PainterJob): Promise<unknown> {
    if (this.closed) throw new Error('The room has closed.')
    const child = (this.process ??= this.start())
    this.stopAfter(JOB_LIMIT_MS)
    const result = await new Promise<CallResult>((resolve) => {
      const settle = (outcome: CallResult): void => {
        child.off('message', settle).off('close', fail)
        resolve(outcome)
      }
      const fail = (): void => settle({ error: 'The picture needs more memory or time than a room may use.' })
      child.on('message', settle).on('close', fail).send(job)
    })
    this.stopAfter(IDLE_MS)
    if ('error' in result) throw new Error(result.error)
    return result.value
  }

  private start(): ChildProcess {
    const child = fork(builtEntry('painter'), {
      env: {},
      execArgv: ['--expose-gc'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    lowerPriority(child)
    const stopWatching = watchMemory(child.pid, Math.max(this.memoryMb, MIN_MEMORY_MB), () => child.kill('SIGKILL'))
    child.on('error', () => child.kill('SIGKILL'))
    child.on('close', () => {
      stopWatching()
      if (this.process === child) this.process = null
    })
    return child
  }

  private stopAfter(milliseconds: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.stop(), milliseconds).unref()
  }

  private stop(): void {
    clearTimeout(this.timer)
    this.process?.kill('SIGKILL')
    this.process = null
  }
}
