import type { ViewWidget } from '@bale/model'
import type { ReactNode } from 'react'

const LONGER_SIDE = 100
const SHORTEST_SIDE = 6

/** The world's shape, its origin, and the edges that wrap, dashed. */
export function WorldPicture({ view }: { view: ViewWidget }): ReactNode {
  const { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY } = view
  const [columns, rows] = [maxPxcor - minPxcor + 1, maxPycor - minPycor + 1].map((count) => Math.max(1, count))
  const [width, height] = [columns, rows].map((count) =>
    Math.max(SHORTEST_SIDE, (LONGER_SIDE * count) / Math.max(columns, rows)),
  )
  const [left, top] = [width, height].map((length) => (LONGER_SIDE - length) / 2)
  const topology = wrapX ? (wrapY ? 'Torus' : 'Vertical cylinder') : wrapY ? 'Horizontal cylinder' : 'Box'
  return (
    <figure className="world-picture">
      <svg viewBox="-5 -5 110 110" aria-hidden>
        <rect x={left} y={top} width={width} height={height} />
        <path className={wrapX ? 'wraps' : ''} d={`M${left} ${top}v${height}m${width} 0v${-height}`} />
        <path className={wrapY ? 'wraps' : ''} d={`M${left} ${top}h${width}m0 ${height}h${-width}`} />
        <circle
          cx={left + (width * (0.5 - minPxcor)) / columns}
          cy={top + (height * (maxPycor + 0.5)) / rows}
          r={3.5}
        />
      </svg>
      <figcaption>
        {topology}: {columns} × {rows}
        {view.depth && ` × ${view.depth.maxPzcor - view.depth.minPzcor + 1}`}
      </figcaption>
    </figure>
  )
}
