import type { ReactNode } from 'react'
import './experiments.css'

/** A table that scrolls by itself, by keyboard too, where the page is too narrow for it. */
export function TableFrame({
  label,
  className,
  children,
}: {
  label: string
  className: string
  children: ReactNode
}): ReactNode {
  return (
    <div className="table-frame" role="group" aria-label={label} tabIndex={0}>
      <table className={className} aria-label={label}>
        {children}
      </table>
    </div>
  )
}
