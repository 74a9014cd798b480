import type { CommonsModel } from '@bale/protocol/api'
import { Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { paths } from '../../site/paths.ts'

export function NewVersionLink({ model }: { model: CommonsModel }): ReactNode {
  if (!model.can.change) return null
  return (
    <Link className="button" to={paths.model(model.id, 'update')}>
      <Upload aria-hidden /> Upload a new version
    </Link>
  )
}
