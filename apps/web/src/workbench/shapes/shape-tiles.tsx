import { useId, type ComponentType, type ReactNode } from 'react'
import type { Named } from './shape-kind.ts'

interface ShapeTilesProps<Shape> {
  label: string
  shapes: Shape[]
  Picture: ComponentType<{ shape: Shape }>
  type: 'radio' | 'checkbox'
  chosen: string[]
  onChoose: (name: string, isChosen: boolean) => void
  onOpen?: () => void
}

/** Shapes to choose among, each with its picture. */
export function ShapeTiles<Shape extends Named>({
  label,
  shapes,
  Picture,
  type,
  chosen,
  onChoose,
  onOpen,
}: ShapeTilesProps<Shape>): ReactNode {
  const group = useId()
  return (
    <div className="shape-tiles" role={type === 'radio' ? 'radiogroup' : 'group'} aria-label={label}>
      {shapes.map((shape, index) => (
        <label key={index} className="choice-tile" onDoubleClick={onOpen}>
          <input
            type={type}
            name={group}
            checked={chosen.includes(shape.name)}
            onChange={({ target }) => onChoose(shape.name, target.checked)}
          />
          <Picture shape={shape} />
          <span>{shape.name}</span>
        </label>
      ))}
    </div>
  )
}
