import { api, type CommonsModel, type Version } from '@bale/protocol/api'
import type { UseQueryResult } from '@tanstack/react-query'
import { useOutletContext } from 'react-router'
import { useApi } from '../../common/api.ts'

/** How often to ask whether the server has compiled a version or made its preview. */
export const CHECK_POLL_MS = 1500

export interface ShownModel {
  model: CommonsModel
  /** The version in the address, or else the newest. */
  number: number
}

/** For the tabs of a model's page. */
export function useShownModel(): ShownModel {
  return useOutletContext<ShownModel>()
}

export function useVersion({ model, number }: ShownModel): UseQueryResult<Version> {
  return useApi(
    api.version,
    { params: { id: model.id, n: number } },
    { refetchInterval: ({ state }) => state.data?.status === 'unchecked' && CHECK_POLL_MS },
  )
}
