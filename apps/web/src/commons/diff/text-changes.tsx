import type { Hunk } from '@bale/protocol/api'
import { type ReactNode, useMemo, useState } from 'react'
import { counted } from '../../common/wording.ts'
import { type DiffLine, linesOf } from './diff-lines.ts'

const FIRST_SHOWN = 500

export function TextChanges({ hunks }: { hunks: Hunk[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const lines = useMemo(() => hunks.flatMap((hunk) => [null, ...linesOf(hunk)]).slice(1), [hunks])
  const shown = showsAll ? lines : lines.slice(0, FIRST_SHOWN)
  return (
    <>
      <div className="text-changes">
        {shown.map((line, index) => (line ? <Line key={index} line={line} /> : <hr key={index} />))}
      </div>
      {shown.length < lines.length && (
        <button className="button" onClick={() => setShowsAll(true)}>
          Show {counted(lines.length - shown.length, 'more line')}
        </button>
      )}
    </>
  )
}

function Line({ line: { sign, oldNumber, newNumber, parts } }: { line: DiffLine }): ReactNode {
  const Text = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'span'
  return (
    <div data-sign={sign}>
      <small aria-hidden>{oldNumber}</small>
      <small aria-hidden>{newNumber}</small>
      <small>{sign}</small>
      <Text>{parts.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text))}</Text>
    </div>
  )
}
