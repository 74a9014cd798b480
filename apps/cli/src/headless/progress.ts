import { clearLine, cursorTo } from 'node:readline'
import { Format, Presets, SingleBar } from 'cli-progress'

/** A bar on standard error, if that is a terminal. */
export class Progress {
  private readonly bar = new SingleBar(
    { format: '{bar} {value} of {total} runs, {left}', barsize: 24, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  )
  private readonly startedAt = performance.now()
  private done = 0

  constructor(private readonly total: number) {
    this.bar.start(total, 0, { left: 'starting' })
  }

  add(runs: number): void {
    if (runs === 0) return
    this.done += runs
    const secondsLeft = ((performance.now() - this.startedAt) / 1000 / this.done) * (this.total - this.done)
    this.bar.update(this.done, {
      left: `${Format.TimeFormat(Math.ceil(secondsLeft), { autopaddingChar: '0' }, 1)} left`,
    })
  }

  /** Takes the bar off its line, for other text to go there. It comes back at its next change. */
  makeWay(): void {
    if (!process.stderr.isTTY) return
    cursorTo(process.stderr, 0)
    clearLine(process.stderr, 0)
  }

  end(): void {
    this.bar.stop()
  }
}
