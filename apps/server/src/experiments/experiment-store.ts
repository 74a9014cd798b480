/** Finds and describes experiments. An owner always sees their own; others see a shared one if they may see its model. */
import { RunPlan } from '@bale/behaviorspace'
import type { Person } from '@bale/protocol/api'
import type { ExperimentDetails, ExperimentSummary } from '@bale/protocol/experiments'
import { and, desc, eq, exists, getTableColumns, or, type SQL } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { personIn } from '../accounts/users.ts'
import { RequestError } from '../api-error.ts'
import { visibleTo } from '../commons/access.ts'
import { models } from '../commons/schema.ts'
import type { Database } from '../database/database.ts'
import { offsetOf, type Paging } from '../database/queries.ts'
import { distinctValues } from './chart-axes.ts'
import { secondsLeft } from './pace.ts'
import { experiments, type ExperimentRow } from './schema.ts'

export type SeenExperiment = ExperimentRow & { owner: Person | null }

const COLUMNS = { ...getTableColumns(experiments), owner: personIn(experiments.ownerId) }
const { settings: _, ...SUMMARY_COLUMNS } = COLUMNS

function seenBy(db: Database, user: User | null): SQL | undefined {
  const itsModel = db
    .select({ id: models.id })
    .from(models)
    .where(and(eq(models.id, experiments.modelId), visibleTo(user)))
  return or(user ? eq(experiments.ownerId, user.id) : undefined, and(eq(experiments.shared, true), exists(itsModel)))
}

/** @throws RequestError, the same for one that is private as for one that does not exist. */
export async function visibleExperiment(db: Database, user: User | null, id: string): Promise<SeenExperiment> {
  const [found] = await db
    .select(COLUMNS)
    .from(experiments)
    .where(and(eq(experiments.id, id), seenBy(db, user)))
  if (!found) throw new RequestError('not-found', 'There is no such experiment, or you may not see it.')
  return found
}

/** @throws RequestError */
export async function ownExperiment(db: Database, user: User, id: string): Promise<SeenExperiment> {
  const found = await visibleExperiment(db, user, id)
  if (found.ownerId !== user.id) throw new RequestError('forbidden', 'Only the experiment’s owner can do this.')
  return found
}

export async function listExperiments(
  db: Database,
  user: User | null,
  filter: SQL,
  paging: Paging,
): Promise<Paging & { total: number; experiments: ExperimentSummary[] }> {
  const isListed = and(filter, seenBy(db, user))
  const rows = await db
    .select(SUMMARY_COLUMNS)
    .from(experiments)
    .where(isListed)
    .orderBy(desc(experiments.createdAt), experiments.id)
    .limit(paging.perPage)
    .offset(offsetOf(paging))
  return { ...paging, total: await db.$count(experiments, isListed), experiments: rows.map(summaryOf) }
}

export function detailsOf(row: SeenExperiment, user: User | null): ExperimentDetails {
  const plan = new RunPlan(row.settings.experiment)
  return {
    ...summaryOf(row),
    ...row.settings,
    variables: plan.variables.map((name, column) => ({ name, varies: distinctValues(plan, column, 1).length > 1 })),
    canManage: row.ownerId === user?.id,
  }
}

function summaryOf(row: Omit<SeenExperiment, 'settings'>): ExperimentSummary {
  const { id, name, shared, problem, runCount, doneCount, failedCount, status, pace } = row
  return {
    id,
    name,
    owner: row.owner!,
    model: { modelId: row.modelId, version: row.version, title: row.modelTitle },
    shared,
    status: status === 'running' && !pace ? 'queued' : status,
    problem,
    runCount,
    doneCount,
    failedCount,
    secondsLeft: status === 'running' && pace ? secondsLeft(pace, runCount) : null,
    createdAt: row.createdAt.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
  }
}
