import type { ModelCard } from '@bale/protocol/api'
import { Lock, Shapes, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '../common/badge.tsx'
import './model-marks.css'

export function ModelBadges({ model }: { model: ModelCard }): ReactNode {
  return (
    <>
      {model.hubnet && <Badge tone="good">HubNet</Badge>}
      {model.visibility === 'private' && (
        <Badge>
          <Lock aria-hidden /> Private
        </Badge>
      )}
      {model.visibility === 'group' && (
        <Badge>
          <Users aria-hidden /> Group only
        </Badge>
      )}
      {model.status === 'broken' && <Badge tone="warning">Does not compile</Badge>}
      {model.hidden && <Badge tone="bad">Hidden</Badge>}
    </>
  )
}

export function ModelPreview({ model, alt = '' }: { model: ModelCard; alt?: string }): ReactNode {
  return (
    <div className="model-preview">
      {model.previewUrl ? <img src={model.previewUrl} alt={alt} loading="lazy" /> : <Shapes aria-hidden />}
    </div>
  )
}
