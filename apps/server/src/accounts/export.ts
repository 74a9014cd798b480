import { eq, inArray, or } from 'drizzle-orm'
import type { ZipEntry } from '../api/zip.ts'
import { modelColumns } from '../commons/access.ts'
import { attachments, comments, models, recommendations, tags, versions } from '../commons/schema.ts'
import { zipEntriesOf } from '../commons/version-store.ts'
import type { Database } from '../database/database.ts'
import { experimentEntries } from '../experiments/results-file.ts'
import { groupsOf } from '../groups/groups.ts'
import { tokensOf } from './credentials.ts'
import type { User } from './schema.ts'
import { accountOf } from './users.ts'

/** `account.json`, under `models/ID/` every version, attachment and preview, and the experiments. */
export async function exportEntries(db: Database, user: User): Promise<ZipEntry[]> {
  const isMine = eq(models.ownerId, user.id)
  const myModelIds = db.select({ id: models.id }).from(models).where(isMine)
  const data = {
    account: accountOf(user),
    tokens: (await tokensOf(db, user.id)).map(({ name, createdAt, lastUsedAt }) => ({ name, createdAt, lastUsedAt })),
    groups: await groupsOf(db, user.id),
    models: await db.select(modelColumns).from(models).where(isMine),
    versions: await db
      .select()
      .from(versions)
      .where(inArray(versions.modelId, myModelIds))
      .orderBy(versions.modelId, versions.number),
    attachments: await db
      .select()
      .from(attachments)
      .where(or(eq(attachments.authorId, user.id), inArray(attachments.modelId, myModelIds))),
    comments: await db.select().from(comments).where(eq(comments.authorId, user.id)),
    tags: await db.select().from(tags).where(eq(tags.authorId, user.id)),
    recommendations: await db.select().from(recommendations).where(eq(recommendations.userId, user.id)),
  }

  const entries: ZipEntry[] = [{ path: 'account.json', bytes: Buffer.from(JSON.stringify(data, null, 2)) }]
  for (const version of data.versions) {
    entries.push(...(await zipEntriesOf(db, version, `models/${version.modelId}/version ${version.number}/`)))
  }
  for (const { modelId, id, name, hash } of data.attachments) {
    entries.push({ path: `models/${modelId}/attachments/${id}/${name}`, hash })
  }
  for (const { id, previewHash } of data.models) {
    if (previewHash) entries.push({ path: `models/${id}/preview`, hash: previewHash })
  }
  return [...entries, ...(await experimentEntries(db, user.id))]
}
