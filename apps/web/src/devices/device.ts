import type { Scene } from '@bale/widgets'
import type { ReactNode } from 'react'

/** What the console lends a device. */
export interface DevicePort {
  /** Tells the model the device's state, which it can then read without waiting. */
  report(status: unknown, holdsHardware?: boolean): void
  /** Tells the model that the teacher has closed what it shows under a key. */
  dismiss(key: string): void
  /** Renders the device's panels again. */
  changed(): void
  /** Shows a problem that no running code is waiting to hear of. */
  complain(message: string): void
  /**
   * Asks the teacher, and runs `allow` inside their click, as a browser demands before it offers hardware. Gives null
   * if they decline or the model is halted.
   */
  askLeave<Result>(leave: Leave<Result>, halted: AbortSignal): Promise<Result | null>
  scene(): Scene | undefined
}

export interface Leave<Result> {
  title: string
  text: string
  button: string
  allow(): Promise<Result>
}

export interface Call {
  /** When the model sent it, in milliseconds on the model's own clock. */
  at: number
  halted: AbortSignal
}

/** The half of an extension that lives in the console. */
export interface Device<Message = never> {
  /** The result answers a request: bytes, or anything that JSON holds. What it throws is the model's runtime error. */
  handle?(message: Message, call: Call): unknown
  show?(key: string, message: Message | null): void
  render(): ReactNode
  dispose(): void
}

export type DeviceClass = new (port: DevicePort) => Device

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Why a browser lacks cameras, serial ports or HID devices. */
export function whyUnavailable(what: string): string {
  return isSecureContext
    ? `This browser cannot use ${what}. Open the console in Chrome or Edge on a computer.`
    : `A browser offers ${what} only to a page at localhost or over HTTPS. Open the console at such an address.`
}

/** A browser's chooser rejects with this when it is closed with nothing chosen. */
export function nullIfNoneChosen(error: unknown): null {
  if (error instanceof DOMException && error.name === 'NotFoundError') return null
  throw error
}
