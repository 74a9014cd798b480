import type { Figure, Point } from '@bale/model'
import type { ReactNode } from 'react'
import { courseOf, distance, heading, labelWidth, type Spot } from './layout.ts'

const CLOUD = 'M-10 10a7 7 0 0 1-1.5-13.8a8.5 8.5 0 0 1 15.5-3.5a6 6 0 0 1 8 4.5a6.5 6.5 0 0 1-1.5 12.8z'
const DIAMOND = 'M0-16L16 0L0 16L-16 0z'
const VALVE = 'M-7-10H7L-7 10H7z'
const FLOW_HEAD = 13

interface PictureProps {
  figure: Figure
  spot: Spot
  spots: Spot[]
  /** Whether it is marked as having a problem. */
  isFlagged: boolean
}

/** A figure in the usual notation. Its colours are in the style sheet. */
export function FigurePicture({ figure, spot, spots, isFlagged }: PictureProps): ReactNode {
  const { center, reach } = spot
  if (figure.type === 'binding') return <Link course={courseOf(figure, center, spots)} />
  const course = figure.type === 'rate' ? courseOf(figure, center, spots) : null
  const label = 'name' in figure ? figure.name || '?' : ''
  const labelAt = labelPlace(figure.type, label, course)
  return (
    <>
      {course && <Pipe course={course} />}
      <g transform={placed(center)}>
        <rect className="halo" {...around([reach[0] + 6, reach[1] + 6])} rx={9} />
        {figure.type === 'stock' && <rect className="body" {...around(reach)} rx={4} />}
        {figure.type === 'converter' && <path className="body" d={DIAMOND} />}
        {figure.type === 'reservoir' && <path className="body" d={CLOUD} />}
        {course && <path className="body" d={VALVE} transform={`rotate(${heading(course[0], course[2])})`} />}
        <text x={labelAt[0]} y={labelAt[1]}>
          {label}
        </text>
        {isFlagged && (
          <g className="flag" transform={placed([reach[0] + 2, course ? reach[1] + 2 : -reach[1] - 2])}>
            <circle r={8} />
            <path d="M0-4V1M0 4v.01" />
          </g>
        )}
      </g>
    </>
  )
}

/** From the figure's center. A flow's name keeps clear of its pipe. */
function labelPlace(type: Figure['type'], label: string, course: Point[] | null): Point {
  if (!course) return [0, type === 'converter' ? 28 : 0]
  const [[x1, y1], , [x2, y2]] = course
  const slope = (y2 - y1) / (x2 - x1 || 1)
  const aside = Math.max(0, labelWidth(label) / 2 + 12 - 20 / Math.abs(slope))
  return [Math.sign(slope) * aside, -28]
}

function Pipe({ course: [start, valve, end] }: { course: Point[] }): ReactNode {
  const share = Math.min(1, (FLOW_HEAD - 1) / distance(valve, end))
  const neck = [end[0] + (valve[0] - end[0]) * share, end[1] + (valve[1] - end[1]) * share]
  const path = `M${start.join()}L${valve.join()}L${neck.join()}`
  return (
    <>
      <path className="pipe" d={path} />
      <path className="pipe-inside" d={path} />
      <path className="head" d={`M0 0L${-FLOW_HEAD} 8V-8z`} transform={placed(end, heading(valve, end))} />
    </>
  )
}

function Link({ course: [start, bend, end] }: { course: Point[] }): ReactNode {
  const path = `M${start.join()}Q${bend.join()} ${end.join()}`
  return (
    <>
      <path className="reach" d={path} />
      <path className="curve" d={path} />
      <path className="head" d="M0 0L-9 4V-4z" transform={placed(end, heading(bend, end))} />
    </>
  )
}

function placed(at: Point, degrees = 0): string {
  return `translate(${at.join()}) rotate(${degrees})`
}

/** A rectangle's attributes. */
export function around([across, down]: Point, [x, y]: Point = [0, 0]): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: x - across, y: y - down, width: 2 * across, height: 2 * down }
}
