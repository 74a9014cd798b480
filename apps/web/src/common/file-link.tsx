import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import './layout.css'

export function FileLink({ name, url }: { name: string; url: string }): ReactNode {
  return (
    <span className="file-link">
      <FileText aria-hidden />
      <a href={url} download>
        <bdi>{name}</bdi>
      </a>
    </span>
  )
}
