import { eq, getTableColumns, sql } from 'drizzle-orm'
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core'
import type { Database } from '../database/database.ts'
import { experiments, type ExperimentRow } from './schema.ts'

export interface Locked {
  tx: Database
  row: ExperimentRow
  /** In milliseconds, on the database's clock. */
  now: number
  update: (changes: PgUpdateSetSource<typeof experiments>) => Promise<unknown>
}

/** Does the work in a transaction that has the experiment to itself. Gives undefined if it has been deleted. */
export function withExperiment<Result>(
  db: Database,
  id: string,
  work: (locked: Locked) => Promise<Result>,
): Promise<Result | undefined> {
  const isIt = eq(experiments.id, id)
  return db.transaction(async (tx) => {
    const now = sql`extract(epoch from clock_timestamp()) * 1000`.mapWith(Number)
    const [row] = await tx
      .select({ ...getTableColumns(experiments), now })
      .from(experiments)
      .where(isIt)
      .for('no key update')
    return row && work({ tx, row, now: row.now, update: (changes) => tx.update(experiments).set(changes).where(isIt) })
  })
}
