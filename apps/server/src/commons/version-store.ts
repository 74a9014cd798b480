/** Reading versions. `saving.ts` writes them. */
import type { Version, VersionSummary } from '@bale/protocol/api'
import type { SandboxOptions } from '@bale/sandbox'
import { and, desc, eq, getTableColumns, type SQL } from 'drizzle-orm'
import { personIn } from '../accounts/users.ts'
import { RequestError } from '../api-error.ts'
import type { ZipEntry } from '../api/zip.ts'
import { readBlob } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { offsetOf, type Paging } from '../database/queries.ts'
import { storedReading } from './read-model.ts'
import { versionFiles, type VersionRow, versions } from './schema.ts'

export interface StoredFile {
  path: string
  hash: string
  size: number
}

export type StoredVersion = VersionRow & Pick<VersionSummary, 'author'>

const versionColumns = { ...getTableColumns(versions), author: personIn(versions.authorId) }

export function isVersion(modelId: string, number: number): SQL | undefined {
  return and(eq(versions.modelId, modelId), eq(versions.number, number))
}

/** Checks no rights: ask `visibleModel` first. @throws RequestError */
export async function versionOf(db: Database, modelId: string, number: number): Promise<StoredVersion> {
  const [version] = await db.select(versionColumns).from(versions).where(isVersion(modelId, number))
  if (!version) throw new RequestError('not-found', `This model has no version ${number}.`)
  return version
}

export function filesOf(db: Database, { modelId, number }: VersionRow): Promise<StoredFile[]> {
  const { path, hash, size } = versionFiles
  return db
    .select({ path, hash, size })
    .from(versionFiles)
    .where(and(eq(versionFiles.modelId, modelId), eq(versionFiles.number, number)))
    .orderBy(path)
}

export async function historyOf(db: Database, modelId: string, paging: Paging): Promise<VersionSummary[]> {
  const rows = await db
    .select(versionColumns)
    .from(versions)
    .where(eq(versions.modelId, modelId))
    .orderBy(desc(versions.number))
    .limit(paging.perPage)
    .offset(offsetOf(paging))
  return rows.map(summarize)
}

export async function describeVersion(db: Database, version: StoredVersion): Promise<Version> {
  const [{ model, notes }, files] = await Promise.all([storedReading(db, version.modelHash), filesOf(db, version)])
  return {
    ...summarize(version),
    problem: version.problem,
    notes,
    hubnet: Boolean(model?.clientWidgets.length),
    netlogoVersion: model?.version ?? '',
    code: model?.code ?? '',
    info: model?.info ?? '',
    files: files.map(({ path, size }) => ({ path, size })),
  }
}

/** What a sandbox needs to open a version. Checks no rights: ask `visibleModel` first. */
export async function sourceOf(db: Database, modelId: string, number: number): Promise<SandboxOptions> {
  const version = await versionOf(db, modelId, number)
  const files = new Map<string, Uint8Array>()
  for (const { path, hash } of await filesOf(db, version)) files.set(path, await readBlob(db, hash))
  return { file: { name: version.fileName, bytes: await readBlob(db, version.modelHash) }, files }
}

export async function zipEntriesOf(db: Database, version: VersionRow, folder: string): Promise<ZipEntry[]> {
  const files = [{ path: version.fileName, hash: version.modelHash }, ...(await filesOf(db, version))]
  return files.map(({ path, hash }) => ({ path: folder + path, hash }))
}

function summarize({ number, message, author, fileName, size, status, createdAt }: StoredVersion): VersionSummary {
  return { number, message, author, fileName, size, status, createdAt: createdAt.toISOString() }
}
