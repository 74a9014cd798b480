import type { ReactNode } from 'react'
import type { Task } from './use-task.ts'

export function TaskStatus({ task }: { task: Task }): ReactNode {
  if (task.busy) return <span className="spinner" role="progressbar" aria-label="Working" />
  if (!task.problem) return null
  return (
    <p className="problem" role="alert">
      {task.problem}
    </p>
  )
}
