import { CircleAlert, Plus } from 'lucide-react'
import type { KeyboardEvent, ReactNode } from 'react'
import { titleOf } from './places.ts'
import type { Problem } from './problems.ts'

interface FileTabsProps {
  sources: readonly string[]
  selected: string
  problems: Problem[]
  onSelect: (source: string) => void
  onAdd: () => void
}

/** A tab for the main code and one for each included file. With no such file, only the button that adds one. */
export function FileTabs({ sources, selected, problems, onSelect, onAdd }: FileTabsProps): ReactNode {
  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key]
    if (!step) return
    const index = (sources.indexOf(selected) + step + sources.length) % sources.length
    onSelect(sources[index])
    currentTarget.querySelectorAll('button')[index].focus()
  }

  return (
    <div className="file-tabs">
      {sources.length > 1 && (
        <div role="tablist" aria-label="Source files" onKeyDown={onKeyDown}>
          {sources.map((source) => (
            <button
              key={source}
              type="button"
              role="tab"
              aria-selected={source === selected}
              tabIndex={source === selected ? 0 : -1}
              onClick={() => onSelect(source)}
            >
              {titleOf(source)}
              {problems.some(({ range }) => range?.source === source) && <CircleAlert aria-label="has errors" />}
            </button>
          ))}
        </div>
      )}
      <button type="button" className="text-button" onClick={onAdd}>
        <Plus aria-hidden /> Include a file
      </button>
    </div>
  )
}
