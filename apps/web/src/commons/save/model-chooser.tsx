import { api, type ModelCard } from '@bale/protocol/api'
import { keepPreviousData } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { useApi } from '../../common/api.ts'
import { TextField } from '../../common/fields.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { useSettled } from '../../workbench/editor/use-settled.ts'
import './save.css'

const MATCHES_SHOWN = 5
const TYPING_PAUSE_MS = 250

interface ModelChooserProps {
  label: string
  /** Offers only the models that the user may change. */
  changeable?: boolean
  onChoose: (model: ModelCard) => void
}

export function ModelChooser({ label, changeable, onChoose }: ModelChooserProps): ReactNode {
  const [typed, setTyped] = useState('')
  const query = { q: useSettled(typed, TYPING_PAUSE_MS), changeable: changeable || undefined, perPage: MATCHES_SHOWN }
  const found = useApi(api.models, { query }, { placeholderData: keepPreviousData })
  return (
    <div className="stack tight">
      <TextField label={label} type="search" value={typed} onChange={({ target }) => setTyped(target.value)} />
      <Loaded query={found} what="the models">
        {({ models }) => (
          <ul className="plain-list model-choices" aria-label="Matches">
            {models.length === 0 && <li className="soft small">None found. Try other words.</li>}
            {models.map((model) => (
              <li key={model.id}>
                <button type="button" className="button quiet" onClick={() => onChoose(model)}>
                  {model.title} <span className="soft small">{model.owner?.name ?? 'Library'}</span>
                </button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </div>
  )
}
