import { type ReactNode, useState } from 'react'
import './fields.css'
import './layout.css'
import { TaskStatus } from './task-status.tsx'
import { useTask } from './use-task.ts'

interface FormProps {
  /** The label of the button that sends it. */
  action: string
  /** Shown after a success, until the next edit. */
  done?: string
  /** Whether a success empties the fields. A failure never does. */
  resets?: boolean
  otherButtons?: ReactNode
  onSubmit: (fields: FormData) => Promise<unknown>
  children?: ReactNode
}

/** A form that shows its wait and its failure, and is not sent twice at once. */
export function Form({ action, done, resets, otherButtons, onSubmit, children }: FormProps): ReactNode {
  const task = useTask()
  const [isDone, setIsDone] = useState(false)

  async function submit(form: HTMLFormElement): Promise<void> {
    setIsDone(false)
    await onSubmit(new FormData(form))
    if (resets) form.reset()
    setIsDone(true)
  }

  return (
    <form
      className="stack"
      onChange={() => setIsDone(false)}
      onSubmit={(event) => {
        event.preventDefault()
        if (!task.busy) task.run(submit(event.currentTarget))
      }}
    >
      {children}
      {task.problem && <TaskStatus task={task} />}
      <div className="row">
        <button className="button primary">{action}</button>
        {otherButtons}
        {task.busy && <TaskStatus task={task} />}
        {done && (
          <span className="form-done" role="status">
            {isDone && done}
          </span>
        )}
      </div>
    </form>
  )
}
