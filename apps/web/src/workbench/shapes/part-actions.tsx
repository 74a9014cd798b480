import type { ShapeElement } from '@bale/model'
import {
  BringToFront,
  Copy,
  CaretsToAxisDashedVertical,
  CaretsToAxisDashedHorizontal,
  RotateCcw,
  RotateCw,
  SendToBack,
  Trash2,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { Tool } from '../editor/tool.tsx'
import { transformed, TRANSFORMS, type Point } from './geometry.ts'

interface PartActionsProps {
  elements: ShapeElement[]
  /** The index of the selected element. */
  part: number | null
  onChange: (elements: ShapeElement[], part: number | null) => void
}

/** Turning and flipping act on the selected element, or on the whole shape if there is none. */
export function PartActions({ elements, part, onChange }: PartActionsProps): ReactNode {
  const chosen = elements.filter((_, index) => index === part)
  const others = elements.filter((_, index) => index !== part)
  const disabled = part === null

  function transform(move: (point: Point) => Point): void {
    onChange(
      elements.map((element, index) => (disabled || index === part ? transformed(element, move) : element)),
      part,
    )
  }

  return (
    <>
      <div className="tool-group">
        <Tool icon={RotateCcw} label="Rotate left" onClick={() => transform(TRANSFORMS.rotateLeft)} />
        <Tool icon={RotateCw} label="Rotate right" onClick={() => transform(TRANSFORMS.rotateRight)} />
        <Tool
          icon={CaretsToAxisDashedVertical}
          label="Flip horizontally"
          onClick={() => transform(TRANSFORMS.flipHorizontal)}
        />
        <Tool
          icon={CaretsToAxisDashedHorizontal}
          label="Flip vertically"
          onClick={() => transform(TRANSFORMS.flipVertical)}
        />
      </div>
      <div className="tool-group">
        <Tool
          disabled={disabled}
          icon={BringToFront}
          label="Bring to front"
          onClick={() => onChange([...others, ...chosen], others.length)}
        />
        <Tool
          disabled={disabled}
          icon={SendToBack}
          label="Send to back"
          onClick={() => onChange([...chosen, ...others], 0)}
        />
        <Tool
          disabled={disabled}
          icon={Copy}
          label="Duplicate part"
          onClick={() => onChange([...elements, ...chosen], elements.length)}
        />
        <Tool
          disabled={disabled}
          icon={Trash2}
          label="Delete part"
          keys="Delete"
          onClick={() => onChange(others, null)}
        />
      </div>
    </>
  )
}
