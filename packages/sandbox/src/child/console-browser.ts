import type { Browser, BrowserMessage, BrowserReply } from '@bale/engine/extension'
import { type DeviceCall, type DeviceDisplay, type DeviceReport, MOST_DEVICES } from '@bale/protocol'
import type { BrowserInput } from '../messages.ts'
import { now } from './clock.ts'
import type { ParentLink } from './parent-link.ts'

/** Several may be on their way, so that a slow connection does not bunch notes together. */
const MOST_BATCHES_OUT = 8
const MOST_WAITING_CALLS = 2000
const MOST_ANSWER_BYTES = 128 * 2 ** 20

interface Request {
  parts: Uint8Array[]
  byteCount: number
  outcome?: BrowserReply | Error
}

/** The sandbox's end of the channel to the devices in the teacher's console. */
export class ConsoleBrowser implements Browser {
  page = 0
  private calls: DeviceCall[] = []
  private cancelled: number[] = []
  private batchesOut = 0
  private requestCount = 0
  private readonly requests = new Map<number, Request>()
  private readonly displays = new Map<string, DeviceDisplay>()
  private readonly unsentDisplays = new Map<string, DeviceDisplay>()
  private readonly statuses = new Map<string, unknown>()

  /** `waitUntil` serves the room until its condition holds, and may throw `Halt`. */
  constructor(
    private readonly link: ParentLink,
    private readonly waitUntil: (condition: () => boolean) => void,
  ) {}

  send(device: string, message: BrowserMessage): void {
    if (this.calls.length >= MOST_WAITING_CALLS) this.waitUntil(() => this.calls.length < MOST_WAITING_CALLS)
    if (this.page) this.calls.push({ device, message, at: now() })
  }

  show(device: string, key: string, message: BrowserMessage | null): void {
    const name = displayName(device, key)
    if ((this.displays.get(name)?.message ?? null) === message) return
    const display = { device, key, message }
    if (message) this.displays.set(name, display)
    else this.displays.delete(name)
    if (this.page) this.unsentDisplays.set(name, display)
  }

  isShown(device: string, key: string): boolean {
    return this.displays.has(displayName(device, key))
  }

  request(device: string, message: BrowserMessage): BrowserReply | null {
    const { page } = this
    if (!page) return null
    const id = ++this.requestCount
    const request: Request = { parts: [], byteCount: 0 }
    this.requests.set(id, request)
    this.calls.push({ device, message, at: now(), request: id })
    try {
      this.waitUntil(() => request.outcome !== undefined || this.page !== page)
    } finally {
      this.requests.delete(id)
      if (!request.outcome && this.page === page) this.cancelled.push(id)
    }
    if (request.outcome instanceof Error) throw request.outcome
    return request.outcome ?? null
  }

  status(device: string): unknown {
    return this.statuses.get(device)
  }

  /** For when an edited model takes over, whose extensions start afresh. */
  withdrawDisplays(): void {
    for (const { device, key } of this.displays.values()) this.show(device, key, null)
  }

  /** Posts what has gathered, as far as the page keeps up. */
  post(): void {
    const { page, calls, cancelled, batchesOut, unsentDisplays } = this
    const displaysAreDue = batchesOut === 0 && unsentDisplays.size > 0
    if (batchesOut >= MOST_BATCHES_OUT || (calls.length + cancelled.length === 0 && !displaysAreDue)) return
    this.link.post({ type: 'devices', batch: { page, calls, cancelled, displays: [...unsentDisplays.values()] } })
    this.calls = []
    this.cancelled = []
    unsentDisplays.clear()
    this.batchesOut++
  }

  hear({ page, report }: BrowserInput): void {
    if (!report) this.turnTo(page)
    else if (report.type === 'caught-up') this.batchesOut = Math.max(0, this.batchesOut - 1)
    else if (report.type === 'status') this.keepStatus(report.device, parse(report.json))
    else if (report.type === 'dismiss') this.show(report.device, report.key, null)
    else this.hearAnswer(report)
  }

  private turnTo(page: number): void {
    this.page = page
    this.calls = []
    this.cancelled = []
    this.batchesOut = 0
    this.statuses.clear()
    this.unsentDisplays.clear()
    if (page) for (const [name, display] of this.displays) this.unsentDisplays.set(name, display)
  }

  private keepStatus(device: string, status: unknown): void {
    if (this.statuses.has(device) || this.statuses.size < MOST_DEVICES) this.statuses.set(device, status)
  }

  private hearAnswer(report: Extract<DeviceReport, { request: number }>): void {
    const request = this.requests.get(report.request)
    if (!request || request.outcome) return
    if (report.type === 'failure') {
      request.outcome = new Error(report.message)
    } else if (report.type === 'answer') {
      request.outcome = { value: parse(report.json), bytes: bytesOf(request) }
    } else {
      request.parts.push(report.bytes)
      request.byteCount += report.bytes.length
      if (request.byteCount > MOST_ANSWER_BYTES) request.outcome = new Error("The console's answer is too large.")
    }
  }
}

const displayName = (device: string, key: string): string => `${device} ${key}`

/** What is not JSON becomes a value that fits no shape, so the extension refuses it. */
function parse(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return { unreadable: json }
  }
}

function bytesOf({ parts, byteCount }: Request): Uint8Array {
  const bytes = new Uint8Array(byteCount)
  let at = 0
  for (const part of parts) {
    bytes.set(part, at)
    at += part.length
  }
  return bytes
}
