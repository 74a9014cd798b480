import type { ShapeElement } from '@bale/model'
import type { ReactNode, SVGAttributes } from 'react'

/** An element's outline, as SVG. */
export function ElementFigure({ element, ...look }: { element: ShapeElement } & SVGAttributes<SVGElement>): ReactNode {
  switch (element.type) {
    case 'polygon':
      return <polygon points={element.points.join(' ')} fillRule="evenodd" {...look} />
    case 'circle': {
      const radius = element.diameter / 2
      return <circle cx={element.x + radius} cy={element.y + radius} r={Math.abs(radius)} {...look} />
    }
    case 'rectangle': {
      const { x1, y1, x2, y2 } = element
      return <path d={`M${x1} ${y1}H${x2}V${y2}H${x1}Z`} {...look} />
    }
    case 'line':
      return <line x1={element.x1} y1={element.y1} x2={element.x2} y2={element.y2} {...look} />
  }
}
