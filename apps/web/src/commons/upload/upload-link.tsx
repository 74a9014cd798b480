import { Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { paths } from '../../site/paths.ts'

export function UploadLink(): ReactNode {
  return (
    <Link className="button primary" to={paths.upload}>
      <Upload aria-hidden /> Upload a model
    </Link>
  )
}
