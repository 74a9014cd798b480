import type { ReactNode } from 'react'
import { relativeTime } from './wording.ts'

export function When({ time }: { time: string }): ReactNode {
  const date = new Date(time)
  return (
    <time dateTime={time} title={date.toLocaleString()}>
      {relativeTime(date)}
    </time>
  )
}
