import type { MouseEvent, ReactNode } from 'react'
import './common.css'

export function IconButton({
  label,
  onClick,
  children,
}: {
  label: string
  onClick: (event: MouseEvent) => void
  children: ReactNode
}): ReactNode {
  return (
    <button type="button" className="button quiet icon-button" aria-label={label} title={label} onClick={onClick}>
      {children}
    </button>
  )
}
