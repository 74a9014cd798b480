import type { ReactNode } from 'react'
import './layout.css'

export type Tone = 'plain' | 'good' | 'warning' | 'bad'

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`site-badge tone-${tone}`}>{children}</span>
}
