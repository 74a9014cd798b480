import type { ReactNode } from 'react'
import './layout.css'

/** Stands where a list would be, and says what to do next. */
export function Empty({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="empty-state">
      <strong>{title}</strong>
      <p className="soft">{children}</p>
    </div>
  )
}
