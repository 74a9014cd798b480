import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { DeskProps } from './use-desk.ts'

/** Says why the room is not running the model as it has been edited. */
export function EditNotice({ room, desk }: DeskProps): ReactNode {
  const problem = room.editing?.problem
  if (!problem) return null
  const { message, diagnostic } = problem
  const isInCode = diagnostic?.source === 'Code' || /\.nls$/i.test(diagnostic?.source ?? '')
  const place =
    diagnostic && (isInCode ? `${diagnostic.source}, line ${diagnostic.line}: ` : `In the ${diagnostic.source}: `)
  return (
    <div className="edit-notice" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        {place}
        {message} <span className="soft">The room runs the last version that worked.</span>
      </p>
      {isInCode && (
        <button className="button" onClick={() => desk.showTab('Code')}>
          Show the code
        </button>
      )}
      {diagnostic?.source.endsWith(' of the diagram') && (
        <button className="button" onClick={() => desk.showTab('Diagram')}>
          Show the diagram
        </button>
      )}
    </div>
  )
}
