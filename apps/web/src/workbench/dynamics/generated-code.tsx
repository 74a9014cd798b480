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
        <code
          key={index}
          ref={index + 1 === faultyLines[0] ? bringToMiddle : undefined}
          className={faultyLines.includes(index + 1) ? 'faulty' : undefined}
        >
          <ColoredCode code={line} />
          {'\n'}
        </code>
      ))}
    </pre>
  )
}

/** Scrolls the code alone, and not the page. */
function bringToMiddle(line: HTMLElement | null): void {
  const listing = line?.parentElement
  if (listing) listing.scrollTop = line.offsetTop - listing.clientHeight / 2
}
