import { type ReactNode, useId } from 'react'
import './layout.css'

interface PageProps {
  title: string
  /** A line under the title. */
  lead?: ReactNode
  /** Buttons beside the title. */
  actions?: ReactNode
  narrow?: boolean
  children: ReactNode
}

/** The column of a page under the site's header. It names the browser's tab too. */
export function Page({ title, lead, actions, narrow, children }: PageProps): ReactNode {
  return (
    <div className={narrow ? 'site-page narrow' : 'site-page'}>
      <title>{`${title} · Bale`}</title>
      <header className="row spread">
        <div className="stack tight">
          <h1>{title}</h1>
          {lead && <div className="soft">{lead}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  )
}

interface SectionProps {
  title: string
  hint?: ReactNode
  actions?: ReactNode
  children?: ReactNode
}

/** A card with a heading. */
export function Section({ title, hint, actions, children }: SectionProps): ReactNode {
  const titleId = useId()
  return (
    <section className="card site-section stack" aria-labelledby={titleId}>
      <header className="row spread">
        <div className="stack tight">
          <h2 id={titleId}>{title}</h2>
          {hint && <p className="soft small">{hint}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  )
}
