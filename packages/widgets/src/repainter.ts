/** Painting may take this share of the time; a heavy picture is painted less often, and the page stays responsive. */
const MOST_TIME_SHARE = 0.5

/** Paints once for any number of requests, on an animation frame, and never when nothing asked. */
export class Repainter {
  private scheduled = false
  private restUntil = 0

  constructor(private readonly paint: () => void) {}

  request(): void {
    if (this.scheduled) return
    this.scheduled = true
    requestAnimationFrame(() => this.run())
  }

  private run(): void {
    this.scheduled = false
    const started = performance.now()
    if (started < this.restUntil) return this.request()
    this.paint()
    this.restUntil = started + (performance.now() - started) / MOST_TIME_SHARE
  }
}
