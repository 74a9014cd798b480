import type { ExperimentSettings, ModelFacts } from '@bale/sandbox/experiments'
import { sql } from 'drizzle-orm'
import { bigint, boolean, doublePrecision, index, integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { users } from '../accounts/schema.ts'
import { bytea, idColumn, nowColumn, timeColumn } from '../database/columns.ts'
import type { Pace } from './pace.ts'

const count = () => integer().notNull().default(0)
const largeCount = () => bigint({ mode: 'number' }).notNull().default(0)
const ofExperiment = () =>
  text()
    .notNull()
    .references(() => experiments.id, { onDelete: 'cascade' })

/** Whoever changes an experiment's runs or batches locks its row first. */
export const experiments = pgTable(
  'experiments',
  {
    id: idColumn(),
    ownerId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    /** No foreign key: the results are their owner's, and outlast a model that someone else deletes. */
    modelId: text().notNull(),
    version: integer().notNull(),
    modelTitle: text().notNull(),
    fileName: text().notNull(),
    bounds: json().$type<ModelFacts['bounds']>().notNull(),
    name: text().notNull(),
    settings: json().$type<ExperimentSettings>().notNull(),
    shared: boolean().notNull().default(false),

    status: text({ enum: ['running', 'paused', 'cancelled', 'finished'] }).notNull(),
    problem: text(),
    runCount: integer().notNull(),
    /** Runs up to this number are done or in a batch. Later ones exist only as arithmetic. */
    issuedCount: count(),
    doneCount: count(),
    failedCount: count(),
    /** The `arrival` of the latest run. */
    arrivals: largeCount(),
    /** Rises when runs are deleted, so that whoever has read some knows to start again. */
    retries: count(),
    storedBytes: largeCount(),
    /** The length of the longest `measurements`, by which readers size their pages. */
    longestRun: count(),

    /** Null until a worker takes it up, at first and after a pause. */
    pace: json().$type<Pace>(),
    /** How long the runs of the latest batch took, each. */
    runMs: doublePrecision(),
    /** The workers' time that it had had by `usageAt`, with older time counting less. */
    usageMs: doublePrecision().notNull().default(0),
    usageAt: nowColumn(),

    createdAt: nowColumn(),
    endedAt: timeColumn(),
  },
  (table) => [
    index('experiments_owner').on(table.ownerId, table.createdAt),
    index('experiments_model').on(table.modelId, table.createdAt),
    index('experiments_running')
      .on(table.ownerId)
      .where(sql`status = 'running'`),
  ],
)

export type ExperimentRow = typeof experiments.$inferSelect

/** Runs that were issued and are not done. A batch is deleted in the transaction that stores its results. */
export const batches = pgTable(
  'experiment_batches',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    experimentId: ofExperiment(),
    runs: integer().array().notNull(),
    /** The BullMQ job that is carrying it out, or null while it waits for one. */
    jobId: text(),
    /** When its worker last showed that it is alive. */
    seenAt: nowColumn(),
  },
  (table) => [
    index('experiment_batches_experiment').on(table.experimentId, table.jobId),
    index('experiment_batches_job').on(table.jobId),
  ],
)

/** Run 0 is the post-experiment commands. What a model made is kept as JSON text, which may spell out a NUL. */
export const runs = pgTable(
  'experiment_runs',
  {
    experimentId: ofExperiment(),
    run: integer().notNull(),
    /** Counts up in the order that results were committed. */
    arrival: largeCount(),
    combination: integer().notNull(),
    steps: bigint({ mode: 'number' }).notNull(),
    abandoned: boolean().notNull(),
    failed: boolean().notNull(),
    milliseconds: doublePrecision().notNull(),
    bytes: integer().notNull(),
    errors: text().notNull(),
    output: text().notNull(),
    last: text().notNull(),
    measurements: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.experimentId, table.run] }),
    index('experiment_runs_by_arrival').on(table.experimentId, table.arrival),
    index('experiment_runs_by_combination').on(table.experimentId, table.combination, table.run),
    index('experiment_runs_failed')
      .on(table.experimentId, table.run)
      .where(sql`failed`),
  ],
)

export const runFiles = pgTable(
  'experiment_files',
  { experimentId: ofExperiment(), run: integer().notNull(), path: text().notNull(), bytes: bytea().notNull() },
  (table) => [primaryKey({ columns: [table.experimentId, table.run, table.path] })],
)
