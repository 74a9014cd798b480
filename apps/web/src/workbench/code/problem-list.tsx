import type { SourceRange } from '@bale/lang'
import { CircleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Problem } from './problems.ts'

interface ProblemListProps {
  problems: Problem[]
  onGo: (range: SourceRange) => void
}

export function ProblemList({ problems, onGo }: ProblemListProps): ReactNode {
  return (
    <ul className="plain-list code-problems" aria-label="Errors">
      {problems.map(({ message, hint, where, range }, index) => (
        <li key={index}>
          <CircleAlert aria-hidden />
          <p>
            <strong>{message}</strong> {hint && <span>{hint}</span>}
          </p>
          {range ? (
            <button type="button" className="text-button" onClick={() => onGo(range)}>
              {where}
            </button>
          ) : (
            <span>{where}</span>
          )}
        </li>
      ))}
    </ul>
  )
}
