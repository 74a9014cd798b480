import type { api, CheckedRequestOf } from '@bale/protocol/api'
import type { User } from '../accounts/schema.ts'
import type { Database } from '../database/database.ts'
import type { StoredModel } from './access.ts'
import { draftOfVersion } from './draft.ts'
import { type ModelDetails, saveNewModel } from './saving.ts'
import { versionOf } from './version-store.ts'

type ForkRequest = CheckedRequestOf<typeof api.fork>['body']

export async function forkModel(db: Database, user: User, parent: StoredModel, request: ForkRequest): Promise<string> {
  const { version = parent.version, message, ...chosen } = request
  const { title, description, license, credits, hidden, previewHash, previewUploaded, previewPending } = parent
  const details: ModelDetails = {
    // A fork is no way around an admin's hiding.
    title,
    description,
    license,
    credits,
    hidden,
    previewHash,
    previewUploaded,
    previewPending: previewPending || (version !== parent.version && !previewUploaded),
    visibility: parent.visibility === 'public' ? 'public' : 'private',
    changeability: 'private',
    ...chosen,
    ownerId: user.id,
    parentId: parent.id,
    parentVersion: version,
  }
  const draft = await draftOfVersion(db, await versionOf(db, parent.id, version))
  // The message does not name the parent, which may be private, or become so.
  return saveNewModel(db, details, { draft, authorId: user.id, message: message || 'Forked' })
}
