import { and, eq, inArray, sql } from 'drizzle-orm'
import type { Database } from '../database/database.ts'
import { models, recommendations } from './schema.ts'

export function recommend(db: Database, userId: string, modelId: string): Promise<void> {
  return db.transaction(async (tx) => {
    await addToCounts(
      tx,
      await tx.insert(recommendations).values({ modelId, userId }).onConflictDoNothing().returning(),
      1,
    )
  })
}

/** Without a model, from all. */
export function withdrawRecommendationsBy(db: Database, userId: string, modelId?: string): Promise<void> {
  const ofModel = modelId === undefined ? undefined : eq(recommendations.modelId, modelId)
  const which = and(eq(recommendations.userId, userId), ofModel)
  return db.transaction(async (tx) => addToCounts(tx, await tx.delete(recommendations).where(which).returning(), -1))
}

/** A model keeps its own count, so that an index can sort by it. */
async function addToCounts(tx: Database, changed: { modelId: string }[], amount: number): Promise<void> {
  const ids = changed.map(({ modelId }) => modelId)
  await tx
    .update(models)
    .set({ recommendations: sql`${models.recommendations} + ${amount}` })
    .where(inArray(models.id, ids))
}
