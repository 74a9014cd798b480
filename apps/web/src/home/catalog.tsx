import { type ListedModel, type ModelListing, routes } from '@bale/protocol'
import { failureOf, requestJson } from '@bale/widgets/api'
import { type ReactNode, useEffect, useState } from 'react'
import { Waiting } from '../common/waiting.tsx'
import { Library } from './library.tsx'

const previews = import.meta.glob<string>('./**/*.png', { base: '../../../../models', eager: true, import: 'default' })

type OnOpen = (model: ListedModel) => void

/** The models that the server offers. */
export function Catalog({ onOpen }: { onOpen: OnOpen }): ReactNode {
  const [listing, setListing] = useState<ModelListing>()
  const [problem, setProblem] = useState('')

  useEffect(() => {
    requestJson<ModelListing>(routes.models).then(setListing, (error) => setProblem(failureOf(error).message))
  }, [])

  if (problem) {
    return (
      <p className="problem" role="alert">
        The samples could not be listed. {problem}
      </p>
    )
  }
  if (!listing) return <Waiting>Fetching the samples…</Waiting>
  return (
    <>
      <Shelf
        title="Activities for a class"
        hint="Each student plays a part from their own screen."
        models={listing.samples.filter((model) => model.activity)}
        onOpen={onOpen}
      />
      <Shelf
        title="Models to explore"
        hint="Run them on the big screen."
        models={listing.samples.filter((model) => !model.activity)}
        onOpen={onOpen}
      />
      {listing.library.length > 0 && <Library models={listing.library} onOpen={onOpen} />}
    </>
  )
}

function Shelf({
  title,
  hint,
  models,
  onOpen,
}: {
  title: string
  hint: string
  models: ListedModel[]
  onOpen: OnOpen
}): ReactNode {
  if (models.length === 0) return null
  return (
    <section className="shelf">
      <header>
        <h2>{title}</h2>
        <p className="soft">{hint}</p>
      </header>
      <ul className="plain-list samples">
        {models.map((model) => (
          <li key={model.path} className="card sample">
            <Preview path={model.path} />
            <div>
              <h3>
                <button onClick={() => onOpen(model)}>{model.title}</button>
              </h3>
              <p className="soft">{model.summary}</p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  )
}

/** A sample's picture lies beside it, under the same name. */
function Preview({ path }: { path: string }): ReactNode {
  const url = previews[`./${path.replace(/\.\w+$/, '.png')}`]
  return url && <img src={url} alt="" />
}
