/// <reference types="w3c-web-hid" />
import type { GogoMessage, GogoStatus } from '@bale/extensions/devices'
import { CircuitBoard } from 'lucide-react'
import type { ReactNode } from 'react'
import { receivedBytes } from '../bytes.ts'
import { DeviceStrip } from '../device-panel.tsx'
import { type Device, type DevicePort, messageOf, whyUnavailable } from '../device.ts'
import { throttle } from '../throttle.ts'

const GOGO_BOARD = { vendorId: 0x0461, productId: 0x0020 }
const REPORT_ID = 0
const REPORT_BYTES = 64
const REPORT_INTERVAL_MS = 30

/** Models read a board from their monitors and cannot wait, so the teacher connects it whenever they like. */
export default class Gogo implements Device<GogoMessage> {
  private board: HIDDevice | null = null
  private latest: number[] = []
  private readonly listening = new AbortController()
  private readonly reportSoon = throttle(() => this.report(), REPORT_INTERVAL_MS)

  constructor(private readonly desk: DevicePort) {
    if (!('hid' in navigator)) return
    const unplugged = (event: Event): void => {
      if ((event as HIDConnectionEvent).device === this.board) this.use(null)
    }
    navigator.hid.addEventListener('disconnect', unplugged, { signal: this.listening.signal })
  }

  async handle(message: GogoMessage): Promise<void> {
    if (message.type === 'write') await this.board?.sendReport(REPORT_ID, receivedBytes(message.bytes))
  }

  render(): ReactNode {
    const usual = this.board ? 'The GoGo board is connected.' : 'No GoGo board is connected, so sensors read 0.'
    const status = 'hid' in navigator ? usual : whyUnavailable('a GoGo board')
    const connect = (): void => void this.connect().catch((error) => this.desk.complain(messageOf(error)))
    return (
      <DeviceStrip name="GoGo board" icon={<CircuitBoard aria-hidden />} status={status}>
        {'hid' in navigator && !this.board && (
          <button className="button primary" onClick={connect}>
            Connect a board
          </button>
        )}
      </DeviceStrip>
    )
  }

  dispose(): void {
    this.listening.abort()
    void Promise.allSettled([this.board?.close()])
  }

  private async connect(): Promise<void> {
    const board = (await navigator.hid.requestDevice({ filters: [GOGO_BOARD] })).at(0)
    if (!board || this.listening.signal.aborted) return
    if (!board.opened) await board.open()
    board.addEventListener('inputreport', (event) => this.hear(event as HIDInputReportEvent), {
      signal: this.listening.signal,
    })
    this.use(board)
  }

  private hear({ data, target }: HIDInputReportEvent): void {
    if (target !== this.board) return
    const bytes = [...new Uint8Array(data.buffer, data.byteOffset, Math.min(data.byteLength, REPORT_BYTES))]
    if (bytes.join() === this.latest.join()) return
    this.latest = bytes
    this.reportSoon()
  }

  private use(board: HIDDevice | null): void {
    this.board = board
    this.latest = []
    this.report()
    this.desk.changed()
  }

  private report(): void {
    const status: GogoStatus = { boards: this.board ? 1 : 0, report: this.latest }
    this.desk.report(status, this.board !== null)
  }
}
