import type { ReactNode } from 'react'
import '../common/layout.css'
import './accounts.css'

/** A page that holds one small form. */
export function AccountCard({
  title,
  lead,
  children,
}: {
  title: string
  lead?: string
  children: ReactNode
}): ReactNode {
  return (
    <div className="site-page account-card">
      <title>{`${title} · Bale`}</title>
      <div className="card site-section stack">
        <header className="stack tight">
          <h1>{title}</h1>
          {lead && <p className="soft">{lead}</p>}
        </header>
        {children}
      </div>
    </div>
  )
}
