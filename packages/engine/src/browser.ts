/** Plain data, which may hold typed arrays. */
export interface BrowserMessage {
  type: string
}

/** It comes from a page, so check `value` before use. */
export interface BrowserReply {
  value: unknown
  bytes: Uint8Array
}

/** The channel from an extension to its other half, a `device` in the teacher's console. Messages keep their order. */
export interface Browser {
  /** 0 while no console is open. It changes when another page takes over, which knows nothing of what was sent. */
  readonly page: number
  /** Leaves with the next batch, and is dropped if no console is open. Blocks while the page is far behind. */
  send(device: string, message: BrowserMessage): void
  /** Only the latest under each key is sent, in no set order, and sent again to each new page. Null withdraws it. */
  show(device: string, key: string, message: BrowserMessage | null): void
  /** False once it is withdrawn, or the teacher has closed it. */
  isShown(device: string, key: string): boolean
  /**
   * Blocks until the page answers. Null if no console is open, or it closes meanwhile.
   * @throws Error with the page's message, or `Halt`.
   */
  request(device: string, message: BrowserMessage): BrowserReply | null
  /** What the device last said of itself, unchecked; undefined if nothing. It never blocks, so it suits monitors. */
  status(device: string): unknown
}
