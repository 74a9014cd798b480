const INTERVAL_MS = 40

/** Thins out the stream of a drag: a send goes at once if the last was long enough ago, and the latest always goes. */
export class LatestSender {
  private waiting?: () => void
  private timer?: ReturnType<typeof setTimeout>

  soon(send: () => void): void {
    if (this.timer === undefined) this.now(send)
    else this.waiting = send
  }

  /** Takes the place of anything that is waiting. */
  now(send: () => void): void {
    clearTimeout(this.timer)
    this.waiting = undefined
    send()
    this.timer = setTimeout(() => {
      this.timer = undefined
      if (this.waiting) this.now(this.waiting)
    }, INTERVAL_MS)
  }
}
