import type { ReactNode } from 'react'

/** A wait that floats over the page. */
export function Progress({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="progress" role="status">
      <span className="spinner" /> {children}
    </div>
  )
}
