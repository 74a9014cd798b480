import type { ComponentProps, ReactNode } from 'react'
import './layout.css'
import { TaskStatus } from './task-status.tsx'
import { useTask } from './use-task.ts'

interface ActionButtonProps extends ComponentProps<'button'> {
  icon?: ReactNode
  onAct: () => Promise<unknown>
}

/** A button that sends a request. It spins meanwhile, and a failure is shown beside it. */
export function ActionButton({ icon, onAct, className = '', children, ...button }: ActionButtonProps): ReactNode {
  const task = useTask()
  return (
    <>
      <button
        type="button"
        className={`button ${className}`}
        aria-busy={task.busy}
        onClick={() => task.busy || task.run(onAct())}
        {...button}
      >
        {task.busy ? <span className="spinner" /> : icon}
        {children}
      </button>
      {task.problem && <TaskStatus task={task} />}
    </>
  )
}
