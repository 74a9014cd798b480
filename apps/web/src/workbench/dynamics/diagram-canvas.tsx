import type { Figure } from '@bale/model'
import { type FocusEvent, type KeyboardEvent, type ReactNode, type RefObject, useRef } from 'react'
import { diagramKeyAction } from './diagram-keys.ts'
import type { DiagramProblem } from './diagram-problems.ts'
import { around, FigurePicture } from './figure-picture.tsx'
import { titleOf } from './figure-words.ts'
import { extentOf, spotsOf } from './layout.ts'
import type { DiagramEditor } from './use-diagram-editor.ts'
import { figureOf, useGestures } from './use-gestures.ts'

/** From the back to the front, so that a click finds an element before a link that passes it. */
const LAYERS: Figure['type'][] = ['binding', 'rate', 'stock', 'converter', 'reservoir']

interface CanvasProps {
  ref: RefObject<SVGSVGElement | null>
  editor: DiagramEditor
  problems: DiagramProblem[]
  zoom: number
}

export function DiagramCanvas({ ref, editor, problems, zoom }: CanvasProps): ReactNode {
  const paper = useRef<SVGGElement>(null)
  const gestures = useGestures(editor, paper)
  const { selection, anchor, pen } = editor
  const { figures = editor.figures, band, pointer } = gestures
  const spots = spotsOf(figures)
  // The origin stays where it is during a drag, or the pointer would chase it.
  const origin = extentOf(editor.figures)
  const { width, height } = extentOf(figures)
  const start = typeof anchor === 'number' ? spots[anchor].center : anchor
  const stacked = LAYERS.flatMap((layer) => [...figures.keys()].filter((index) => figures[index].type === layer))

  function onKeyDown(event: KeyboardEvent): void {
    const action = diagramKeyAction(event, editor)
    if (!action) return
    event.preventDefault()
    // The figure that has the focus may be about to go.
    if (event.ctrlKey || event.metaKey || action === editor.remove) ref.current?.focus({ preventScroll: true })
    action()
  }

  function selectFocused({ target }: FocusEvent): void {
    const index = figureOf(target)
    if (index !== null && target.matches(':focus-visible') && !selection.includes(index)) editor.select([index])
  }

  function shown(index: number): ReactNode {
    const figure = figures[index]
    const problem = problems.find((candidate) => candidate.figure === index)
    const tip = problem?.message ?? ('expression' in figure ? figure.expression : '')
    return (
      <g
        key={index}
        data-figure={index}
        className={`figure-${figure.type} ${problem ? 'faulty' : ''}`}
        role="button"
        tabIndex={0}
        aria-label={titleOf(figure, figures)}
        aria-description={tip}
        aria-pressed={selection.includes(index) || anchor === index}
      >
        {tip && <title>{tip}</title>}
        <FigurePicture
          figure={figure}
          spot={spots[index]}
          spots={spots}
          isFlagged={!!problem && !problem.isUnfinished}
        />
      </g>
    )
  }

  return (
    <svg
      ref={ref}
      className="diagram-canvas"
      data-pen={pen ?? undefined}
      role="application"
      aria-label="Stocks and flows"
      tabIndex={0}
      width={width * zoom}
      height={height * zoom}
      onPointerDown={gestures.onPointerDown}
      onPointerMove={gestures.onPointerMove}
      onDoubleClick={({ target }) => editor.open(figureOf(target))}
      onKeyDown={onKeyDown}
    >
      <g ref={paper} transform={`scale(${zoom}) translate(${-origin.x} ${-origin.y})`} onFocus={selectFocused}>
        {stacked.map(shown)}
        {band && <rect className="band" {...around(band.reach, band.center)} />}
        {start && <circle className="sketch" cx={start[0]} cy={start[1]} r={4} />}
        {start && pointer && <path className="sketch" d={`M${start.join()}L${pointer.join()}`} />}
      </g>
    </svg>
  )
}
