import type { ModelCard } from '@bale/protocol/api'
import { Star } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PersonLink } from '../../accounts/person.tsx'
import { paths } from '../../site/paths.ts'
import { ModelBadges, ModelPreview } from '../model-marks.tsx'
import './browse.css'

export function ModelCards({ models }: { models: ModelCard[] }): ReactNode {
  return (
    <ul className="plain-list model-cards" aria-label="Models">
      {models.map((model) => (
        <li key={model.id} className="card model-card">
          <ModelPreview model={model} />
          <div>
            <h2>
              <Link to={paths.model(model.id)}>{model.title}</Link>
            </h2>
            <p className="soft small">{model.summary}</p>
            <div className="row soft small">
              <PersonLink person={model.owner} nobody={model.folder?.split('/').at(-1) || 'Library'} />
              {model.recommendations > 0 && (
                <span className="star-count">
                  <Star role="img" aria-label="Recommendations:" /> {model.recommendations}
                </span>
              )}
              <ModelBadges model={model} />
            </div>
          </div>
        </li>
      ))}
    </ul>
  )
}
