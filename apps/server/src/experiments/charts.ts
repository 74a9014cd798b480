import type { Measurement } from '@bale/behaviorspace'
import type { Chart } from '@bale/protocol/experiments'
import { and, eq, gt } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Database } from '../database/database.ts'
import { ChartTally, type ChartQuery } from './chart-tally.ts'
import { pageSizeOf } from './run-store.ts'
import { runs, type ExperimentRow } from './schema.ts'

const KEPT_CHARTS = 50
/** A request that has read for this long answers with what it has. */
const READING_MS = 500

interface Kept {
  tally: ChartTally
  /** Of the last run that the tally has taken in. */
  arrival: number
  reading: Promise<void> | null
}

/** Keeps the charts that are being watched, so that each request reads only the runs that have come since the last. */
export class Charts {
  private readonly kept = new LRUCache<string, Kept>({ max: KEPT_CHARTS })

  constructor(private readonly db: Database) {}

  /** @throws RequestError */
  async of(row: ExperimentRow, query: ChartQuery): Promise<Chart> {
    // A retry changes nothing here, since it takes back only runs that charts leave out.
    const key = JSON.stringify([row.id, query.metric, query.x, query.y])
    const kept = this.kept.get(key) ?? {
      tally: new ChartTally(row.settings.experiment, query),
      arrival: 0,
      reading: null,
    }
    this.kept.set(key, kept)
    await (kept.reading ??= this.catchUp(row, kept).finally(() => (kept.reading = null)))
    return { points: kept.tally.points(), complete: kept.arrival >= row.arrivals }
  }

  private async catchUp(row: ExperimentRow, kept: Kept): Promise<void> {
    const { tally } = kept
    const until = performance.now() + READING_MS
    while (kept.arrival < row.arrivals && performance.now() < until) {
      const { run, arrival, failed } = runs
      const page = await this.db
        .select({ run, arrival, failed, json: tally.isOverTime ? runs.measurements : runs.last })
        .from(runs)
        .where(and(eq(runs.experimentId, row.id), gt(arrival, kept.arrival)))
        .orderBy(arrival)
        .limit(pageSizeOf(row))
      for (const each of page.filter((found) => found.run > 0 && !found.failed && found.json !== 'null')) {
        tally.add(each.run, JSON.parse(tally.isOverTime ? each.json : `[${each.json}]`) as Measurement[])
      }
      kept.arrival = page.at(-1)?.arrival ?? row.arrivals
    }
  }
}
