import {
  DEVICE_PART_BYTES,
  type DeviceBatch,
  type DeviceCall,
  type DeviceReport,
  MAX_DEVICE_JSON_LENGTH,
} from '@bale/protocol'
import type { RoomConnection } from '../console/room-connection.ts'
import { type Device, type DeviceClass, type DevicePort, type Leave, messageOf } from './device.ts'

const LOADERS = new Map<string, () => Promise<{ default: DeviceClass }>>([
  ['arduino', () => import('./arduino/arduino.tsx')],
  ['gogo', () => import('./gogo/gogo.tsx')],
  ['sound', () => import('./sound/sound.tsx')],
  ['vid', () => import('./vid/vid.tsx')],
  ['view2.5d', () => import('./relief/relief.tsx')],
])
const MAX_PROBLEM_LENGTH = 1000
const NEVER_HALTED = new AbortController().signal

export interface Question extends Omit<Leave<unknown>, 'allow'> {
  answer(allowed: boolean): void
}

/** The console's end of the channel. It fetches each device when the model first speaks to it. */
export class DeviceHub {
  readonly devices = new Map<string, Device>()
  question: Question | null = null
  private readonly requests = new Map<number, AbortController>()
  private readonly listeners = new Set<() => void>()
  private work = Promise.resolve()
  private version = 0
  private isDisposed = false

  constructor(
    private readonly connection: RoomConnection,
    readonly page: number,
  ) {}

  readonly getVersion = (): number => this.version

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  take(batch: DeviceBatch): void {
    for (const { request } of batch.calls) if (request) this.requests.set(request, new AbortController())
    for (const request of batch.cancelled) this.requests.get(request)?.abort()
    this.work = this.work.then(() => this.carryOut(batch))
  }

  dispose(): void {
    this.isDisposed = true
    for (const request of this.requests.values()) request.abort()
    for (const device of this.devices.values()) device.dispose()
  }

  private async carryOut({ calls, displays }: DeviceBatch): Promise<void> {
    for (const { device, key, message } of displays) {
      await this.attempt(async () => (await this.find(device)).show?.(key, message as never))
    }
    for (const call of calls) {
      if (call.request) await this.beginAnswer(call, call.request)
      else await this.attempt(async () => this.hand(await this.find(call.device), call, NEVER_HALTED))
    }
    this.send({ type: 'caught-up' })
  }

  /** An answer may wait for the teacher, and must not hold up what comes after it. */
  private async beginAnswer(call: DeviceCall, request: number): Promise<void> {
    const found = this.find(call.device)
    found
      .then((device) => this.hand(device, call, this.requests.get(request)!.signal))
      .then((result) => this.sendAnswer(request, result))
      .catch((error) => this.send({ type: 'failure', request, message: messageOf(error).slice(0, MAX_PROBLEM_LENGTH) }))
      .finally(() => this.requests.delete(request))
    await Promise.allSettled([found])
  }

  private sendAnswer(request: number, result: unknown): void {
    const bytes = result instanceof Uint8Array ? result : null
    for (let start = 0; bytes && start < bytes.length; start += DEVICE_PART_BYTES) {
      this.send({ type: 'part', request, bytes: bytes.slice(start, start + DEVICE_PART_BYTES) })
    }
    this.send({ type: 'answer', request, json: jsonOf(bytes ? null : result) })
  }

  private hand(device: Device, { message, at }: DeviceCall, halted: AbortSignal): unknown {
    return device.handle?.(message as never, { at, halted })
  }

  private async attempt(action: () => Promise<unknown>): Promise<void> {
    try {
      await action()
    } catch (error) {
      this.complain(messageOf(error))
    }
  }

  private async find(name: string): Promise<Device> {
    const loaded = this.devices.get(name)
    if (loaded && !this.isDisposed) return loaded
    const load = LOADERS.get(name)
    if (!load) throw new Error(`The console has no device called ${name}.`)
    const { default: Kind } = await load()
    if (this.isDisposed) throw new Error('Another console has taken over.')
    const device = new Kind(this.portFor(name))
    this.devices.set(name, device)
    this.changed()
    return device
  }

  private portFor(device: string): DevicePort {
    return {
      report: (status, holdsHardware = false) =>
        this.send({ type: 'status', device, json: jsonOf(status), holdsHardware }),
      dismiss: (key) => this.send({ type: 'dismiss', device, key }),
      changed: () => this.changed(),
      complain: (message) => this.complain(message),
      askLeave: (leave, halted) => this.askLeave(leave, halted),
      scene: () => this.connection.getStatus().room?.scene,
    }
  }

  private askLeave<Result>(leave: Leave<Result>, halted: AbortSignal): Promise<Result | null> {
    this.question?.answer(false)
    return new Promise((resolve) => {
      const answer = (allowed: boolean): void => {
        if (this.question?.answer !== answer) return
        this.question = null
        this.changed()
        resolve(allowed ? leave.allow() : null)
      }
      this.question = { ...leave, answer }
      this.changed()
      if (halted.aborted) answer(false)
      else halted.addEventListener('abort', () => answer(false))
    })
  }

  private complain(message: string): void {
    if (!this.isDisposed) this.connection.refuse(message)
  }

  private send(report: DeviceReport): void {
    if (!this.isDisposed) this.connection.reportDevice(this.page, report)
  }

  private changed(): void {
    this.version++
    for (const listener of this.listeners) listener()
  }
}

function jsonOf(value: unknown): string {
  const json = JSON.stringify(value ?? null)
  if (json.length > MAX_DEVICE_JSON_LENGTH) throw new Error('The device has more to say than a room takes at once.')
  return json
}
