import type { ReactNode } from 'react'
import './common.css'

export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="waiting" role="status">
      <span className="spinner" />
      {children}
    </p>
  )
}
