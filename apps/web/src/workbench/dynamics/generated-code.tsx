import { diagramCode } from '@bale/engine/system-dynamics'
import { type Diagram, LineIndex } from '@bale/model'
import type { ReactNode } from 'react'
import { ColoredCode } from '../editor/colored-code.tsx'
import type { DiagramProblem } from './diagram-problems.ts'

export function GeneratedCode({ diagram, problems }: { diagram: Diagram; problems: DiagramProblem[] }): ReactNode {
  const { text } = diagramCode(diagram)
  const lines = new LineIndex(text)
  const faultyLines = problems.flatMap(({ offset }) => (offset === undefined ? [] : lines.lineAt(offset)))
  return (
    <pre className="generated-code" role="region" aria-label="Generated code" tabIndex={0}>
      {(text || '; An empty diagram makes no code.').split('\n').map((line, index) => (
        <code key={index} className={faultyLines.includes(index + 1) ? 'faulty' : undefined}>
          <ColoredCode code={line} />
          {'\n'}
        </code>
      ))}
    </pre>
  )
}
