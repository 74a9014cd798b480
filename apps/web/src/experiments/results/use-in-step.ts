import type { ExperimentSummary } from '@bale/protocol/experiments'
import type { UseQueryResult } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'

/** Fetches a query again whenever more runs have ended, but never while it is still being fetched. */
export function useInStep<Data>(query: UseQueryResult<Data>, experiment: ExperimentSummary): UseQueryResult<Data> {
  const { isFetching, refetch } = query
  const progress = `${experiment.status} ${experiment.doneCount} ${experiment.failedCount}`
  const fetchedAt = useRef(progress)
  useEffect(() => {
    if (isFetching || fetchedAt.current === progress) return
    fetchedAt.current = progress
    void refetch()
  }, [progress, isFetching, refetch])
  return query
}
