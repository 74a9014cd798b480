/// <reference types="w3c-web-serial" />
import type { ArduinoMessage, ArduinoStatus } from '@bale/extensions/devices'
import { Cable } from 'lucide-react'
import type { ReactNode } from 'react'
import { receivedBytes } from '../bytes.ts'
import { DeviceStrip } from '../device-panel.tsx'
import { type Call, type Device, type DevicePort, messageOf, nullIfNoneChosen, whyUnavailable } from '../device.ts'
import { throttle } from '../throttle.ts'
import { RecordReader } from './records.ts'
import { SerialLine } from './serial-line.ts'

const REPORT_INTERVAL_MS = 30

/** A model gets only the ports that the teacher chooses for it here, never those allowed to an earlier one. */
export default class Arduino implements Device<ArduinoMessage> {
  private readonly ports = new Map<string, SerialPort>()
  private records = new RecordReader()
  private open: { name: string; line: SerialLine } | null = null
  private isDisposed = false
  private readonly reportSoon = throttle(() => this.report(), REPORT_INTERVAL_MS)

  constructor(private readonly desk: DevicePort) {}

  handle(message: ArduinoMessage, { halted }: Call): Promise<unknown> | undefined {
    switch (message.type) {
      case 'ports':
        return this.listPorts(halted)
      case 'open':
        return this.openPort(message.port, halted)
      case 'close':
        return this.open?.line.close()
      case 'write':
        return this.open?.line.write(receivedBytes(message.bytes))
    }
  }

  render(): ReactNode {
    const usual = this.open ? `Arduino: ${this.open.name} is open.` : 'Arduino: no port is open.'
    const status = 'serial' in navigator ? usual : whyUnavailable('serial ports')
    return (
      <DeviceStrip name="Arduino" icon={<Cable aria-hidden />} status={status}>
        {'serial' in navigator && !this.open && (
          <button
            className="button"
            onClick={() => this.addPort().catch((error) => this.desk.complain(messageOf(error)))}
          >
            Add a port
          </button>
        )}
      </DeviceStrip>
    )
  }

  dispose(): void {
    this.isDisposed = true
    void this.open?.line.close()
  }

  private async listPorts(halted: AbortSignal): Promise<string[]> {
    for (const [name, port] of this.ports) if (port.connected === false) this.ports.delete(name)
    if (this.ports.size === 0) await this.askForPort('Plug the board in, and choose its port.', halted)
    return [...this.ports.keys()]
  }

  /** A browser hides names such as COM3, so the teacher says which port a model means by one. */
  private async openPort(name: string, halted: AbortSignal): Promise<boolean> {
    const known = this.ports.get(name)
    const port = known?.connected === false ? null : known
    const chosen = port ?? (await this.askForPort(`Choose the port that stands for “${name}”.`, halted, name))
    if (!chosen || halted.aborted) return false
    this.records = new RecordReader()
    const line = await SerialLine.open(chosen, {
      heard: (text) => {
        this.records.read(text)
        this.reportSoon()
      },
      ended: () => this.setOpen(null),
    })
    this.setOpen({ name, line })
    if (this.isDisposed) await line.close()
    return true
  }

  private async askForPort(text: string, halted: AbortSignal, name?: string): Promise<SerialPort | null> {
    if (!('serial' in navigator)) return null
    const leave = { title: 'The model asks for an Arduino', text, button: 'Choose a port' }
    return this.desk.askLeave({ ...leave, allow: () => this.addPort(name) }, halted)
  }

  private async addPort(name?: string): Promise<SerialPort | null> {
    const port = await navigator.serial.requestPort().catch(nullIfNoneChosen)
    if (port && (name || ![...this.ports.values()].includes(port))) this.ports.set(name ?? this.nameFor(port), port)
    return port
  }

  private nameFor(port: SerialPort): string {
    const { usbVendorId, usbProductId = 0 } = port.getInfo()
    const ids = [usbVendorId ?? 0, usbProductId].map((id) => id.toString(16).padStart(4, '0'))
    const kind = usbVendorId === undefined ? 'Serial port' : `USB ${ids.join(':')}`
    let name = kind
    for (let number = 2; this.ports.has(name); number++) name = `${kind} (${number})`
    return name
  }

  private setOpen(open: Arduino['open']): void {
    this.open = open
    this.report()
    this.desk.changed()
  }

  private report(): void {
    const { values, rejected } = this.records
    const status: ArduinoStatus = { isOpen: this.open !== null, values, rejected }
    this.desk.report(status, status.isOpen)
  }
}
