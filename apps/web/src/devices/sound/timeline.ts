/** Sounds are played this much late, which evens out how they were bunched on their way. */
const SLACK_SECONDS = 0.06
const MOST_LATE_SECONDS = 0.5
/** What is further off than this waits on a timer, where it costs nothing. Timers in a hidden tab are coarse. */
const LOOKAHEAD_SECONDS = 1.5
const MOST_WAITING = 10_000
/** Far more than an ear tells apart. A model that plays more would stall the page. */
const MOST_PER_SECOND = 400

/** Turns the model's clock into the audio clock, and holds what is to be played later. */
export class Timeline {
  private offset = -Infinity
  private readonly timers = new Set<ReturnType<typeof setTimeout>>()
  private budget = { second: 0, spent: 0 }

  constructor(private readonly audio: BaseAudioContext) {}

  timeOf(sentAtMs: number): number {
    const { currentTime } = this.audio
    const lead = sentAtMs / 1000 + this.offset - currentTime
    if (lead < 0 || lead > MOST_LATE_SECONDS) this.offset = currentTime + SLACK_SECONDS - sentAtMs / 1000
    return sentAtMs / 1000 + this.offset
  }

  schedule(when: number, play: (when: number) => void): void {
    const wait = when - this.audio.currentTime - LOOKAHEAD_SECONDS
    if (wait <= 0) return this.playWithinBudget(when, play)
    if (this.timers.size >= MOST_WAITING) return
    const fallDue = (): void => {
      this.timers.delete(timer)
      this.schedule(when, play)
    }
    const timer = setTimeout(fallDue, 1000 * Math.min(wait + SLACK_SECONDS, 60))
    this.timers.add(timer)
  }

  clear(): void {
    for (const timer of this.timers) clearTimeout(timer)
    this.timers.clear()
  }

  private playWithinBudget(when: number, play: (when: number) => void): void {
    const { currentTime } = this.audio
    const second = Math.floor(currentTime)
    if (this.budget.second !== second) this.budget = { second, spent: 0 }
    if (this.budget.spent++ < MOST_PER_SECOND) play(Math.max(when, currentTime))
  }
}
