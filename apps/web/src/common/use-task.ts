import { failureOf } from '@bale/widgets/api'
import { useState } from 'react'

export interface Task {
  busy: boolean
  /** Why the last run failed, if it did. */
  problem: string
  run: (work: Promise<unknown>) => void
}

/** Tracks a request, so that its wait and its failure can be shown. */
export function useTask(): Task {
  const [running, setRunning] = useState(0)
  const [problem, setProblem] = useState('')

  function run(work: Promise<unknown>): void {
    setRunning((count) => count + 1)
    setProblem('')
    void work
      .catch((error: unknown) => setProblem(failureOf(error).message))
      .then(() => setRunning((count) => count - 1))
  }

  return { busy: running > 0, problem, run }
}
