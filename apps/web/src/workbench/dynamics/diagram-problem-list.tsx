import { CircleAlert, CircleHelp } from 'lucide-react'
import type { ReactNode } from 'react'
import type { DiagramProblem } from './diagram-problems.ts'
import { titleOf } from './figure-words.ts'
import type { DiagramEditor } from './use-diagram-editor.ts'

interface ProblemListProps {
  problems: DiagramProblem[]
  editor: DiagramEditor
}

export function DiagramProblemList({ problems, editor: { figures, open } }: ProblemListProps): ReactNode {
  return (
    <ul className="diagram-problems" aria-label="Problems in the diagram" aria-live="polite">
      {problems.map(({ message, figure, where, isUnfinished }, index) => (
        <li key={index} className={isUnfinished ? 'unfinished' : undefined}>
          {isUnfinished ? <CircleHelp aria-hidden /> : <CircleAlert aria-hidden />}
          <p>
            {figure !== null && (
              <button type="button" onClick={() => open(figure)}>
                {titleOf(figures[figure], figures)}
              </button>
            )}
            {where && <strong>{where}</strong>} {message}
          </p>
        </li>
      ))}
    </ul>
  )
}
