import { ArrowBigRight, Diamond, type LucideIcon, RectangleHorizontal, Spline } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { kindOf } from './figure-words.ts'
import type { DiagramEditor, Pen } from './use-diagram-editor.ts'

const PENS: [Pen, LucideIcon, meaning: string][] = [
  ['stock', RectangleHorizontal, 'An amount that builds up or drains, such as a population'],
  ['converter', Diamond, 'A constant, or a value worked out from others'],
  ['rate', ArrowBigRight, 'What goes into or out of a stock in each tick'],
  ['binding', Spline, 'Shows that one element depends on another'],
]

interface PenButtonsProps {
  editor: DiagramEditor
  /** Called when one is pressed. */
  onTake: () => void
}

export function PenButtons({ editor, onTake }: PenButtonsProps): ReactNode {
  function take(pen: Pen, { detail: clicks }: MouseEvent): void {
    // Whoever came by keyboard has no pointer to place it with.
    if (clicks === 0 && pen !== 'binding') editor.addAnywhere(pen)
    else editor.takePen(editor.pen === pen ? null : pen)
    onTake()
  }

  return (
    <div className="diagram-pens">
      {PENS.map(([pen, Icon, meaning]) => (
        <button
          key={pen}
          type="button"
          className={`button quiet figure-${pen}`}
          title={meaning}
          aria-pressed={editor.pen === pen}
          onClick={(event) => take(pen, event)}
        >
          <Icon aria-hidden /> {kindOf(pen)}
        </button>
      ))}
    </div>
  )
}
