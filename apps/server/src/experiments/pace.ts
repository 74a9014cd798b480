const WINDOW_MS = 30_000

interface Mark {
  /** In milliseconds, on the database's clock, which all workers share. */
  at: number
  done: number
}

/** How fast results have been coming. `since` lies one or two windows back, once there has been time for that. */
export interface Pace {
  since: Mark
  nextSince: Mark
  latest: Mark
}

export function advancePace(pace: Pace | null, latest: Mark): Pace {
  if (!pace) return { since: latest, nextSince: latest, latest }
  if (latest.at - pace.nextSince.at < WINDOW_MS) return { ...pace, latest }
  return { since: pace.nextSince, nextSince: latest, latest }
}

export function secondsLeft({ since, latest }: Pace, runCount: number): number | null {
  if (latest.done <= since.done) return null
  return ((runCount - latest.done) * (latest.at - since.at)) / (latest.done - since.done) / 1000
}
