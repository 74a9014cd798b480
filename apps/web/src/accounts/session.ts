import { type Account, api, type ReplyOf } from '@bale/protocol/api'
import type { UseQueryResult } from '@tanstack/react-query'
import { useLocation } from 'react-router'
import { useApi } from '../common/api.ts'
import { paths } from '../site/paths.ts'

const FRESH_FOR_MS = 10_000

export function useSession(): UseQueryResult<ReplyOf<typeof api.session>> {
  // Many parts of a page ask, and one answer serves them all.
  return useApi(api.session, {}, { staleTime: FRESH_FOR_MS })
}

/** Null for a visitor, and undefined until the server has said. */
export function useUser(): Account | null | undefined {
  return useSession().data?.user
}

/** The sign-in page, set to come back to this one. */
export function useSignInPath(): string {
  const { pathname, search } = useLocation()
  return paths.signIn(pathname + search)
}
