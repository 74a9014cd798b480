import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { IconButton } from '../common/icon-button.tsx'

interface StripProps {
  name: string
  icon: ReactNode
  status: string
  children?: ReactNode
}

/** One line: what a device is doing, and its buttons. */
export function DeviceStrip({ name, icon, status, children }: StripProps): ReactNode {
  return (
    <section className="device-strip" aria-label={name}>
      {icon}
      <p role="status">{status}</p>
      {children}
    </section>
  )
}

interface PanelProps {
  title: string
  tools?: ReactNode
  onClose: () => void
  children: ReactNode
}

/** What would be a window of its own in NetLogo. */
export function DevicePanel({ title, tools, onClose, children }: PanelProps): ReactNode {
  return (
    <section className="device-panel" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
        <IconButton label={`Close ${title}`} onClick={onClose}>
          <X aria-hidden />
        </IconButton>
      </header>
      {children}
    </section>
  )
}
