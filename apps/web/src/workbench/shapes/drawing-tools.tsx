import { Circle, MousePointer2, Pentagon, Slash, Square, type LucideIcon } from 'lucide-react'
import { useId, type ReactNode } from 'react'
import { hexOfArgb } from '../colors/color-names.ts'
import type { Brush } from './geometry.ts'
import { PALETTE } from './palette.ts'

export type ToolName = 'select' | Brush['type']

const TOOLS: [ToolName, string, LucideIcon][] = [
  ['select', 'Select', MousePointer2],
  ['line', 'Line', Slash],
  ['rectangle', 'Rectangle', Square],
  ['circle', 'Circle', Circle],
  ['polygon', 'Polygon', Pentagon],
]

export function ToolChoice({ value, onChange }: { value: ToolName; onChange: (tool: ToolName) => void }): ReactNode {
  const group = useId()
  return (
    <div className="tool-choice" role="radiogroup" aria-label="Tool">
      {TOOLS.map(([tool, label, Icon]) => (
        <label key={tool} className="choice-tile">
          <input type="radio" name={group} checked={tool === value} onChange={() => onChange(tool)} />
          <Icon aria-hidden /> {label}
        </label>
      ))}
    </div>
  )
}

/** The colours are ARGB. */
export function PaletteChoice({ value, onChange }: { value: number; onChange: (color: number) => void }): ReactNode {
  const group = useId()
  return (
    <div className="palette-choice" role="radiogroup" aria-label="Color">
      {PALETTE.map(({ name, argb }) => (
        <input
          key={name}
          type="radio"
          name={group}
          aria-label={name}
          title={name}
          style={{ background: hexOfArgb(argb) }}
          checked={argb === value}
          onChange={() => onChange(argb)}
        />
      ))}
    </div>
  )
}
