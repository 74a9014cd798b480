import { api } from '@bale/protocol/api'
import { failureOf } from '@bale/widgets/api'
import type { ReactNode } from 'react'
import { useApi } from '../common/api.ts'
import { refresh } from '../common/fetching.ts'
import { When } from '../common/when.tsx'
import { paths } from '../site/paths.ts'

/** Null if someone else has saved first. The page then knows of their version. @throws RequestFailure */
export async function unlessConflict<Reply>(saving: Promise<Reply>): Promise<Reply | null> {
  try {
    return await saving
  } catch (error) {
    if (failureOf(error).error !== 'conflict') throw error
    await refresh()
    return null
  }
}

interface ConflictNoticeProps {
  modelId: string
  /** The version that the unsaved work began from. */
  base: number
  newest: number
}

export function ConflictNotice({ modelId, base, newest }: ConflictNoticeProps): ReactNode {
  const theirs = useApi(api.version, { params: { id: modelId, n: newest } }).data
  return (
    <div className="site-notice stack tight" role="alert">
      <strong>
        You began from version {base}, and the newest is now version {newest}
      </strong>
      {theirs && (
        <p className="users-text">
          {theirs.author?.name ?? 'Someone'} saved it <When time={theirs.createdAt} />
          {theirs.message ? `: “${theirs.message}”` : '.'}
        </p>
      )}
      <p>
        If you save anyway, their version stays in the history, but its changes will not be in yours.{' '}
        <a href={paths.compare(modelId, base, newest)} target="_blank">
          See what they changed
        </a>
      </p>
    </div>
  )
}
