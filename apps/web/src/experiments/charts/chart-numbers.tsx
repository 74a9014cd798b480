import { type ReactNode, useState } from 'react'
import { TableFrame } from '../table-frame.tsx'
import { type ChartProps, figure } from './chart-text.ts'

/** The chart as a table, for whoever cannot see it or wants the figures. */
export function ChartNumbers({ points, metric, x, y }: ChartProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false)
  const headings = [x, ...(y ? [y] : []), 'Count', 'Mean', 'Deviation', 'Least', 'Most']
  return (
    <details className="chart-numbers" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="soft small">The chart’s numbers</summary>
      {isOpen && (
        <TableFrame label={`Figures of ${metric}`} className="number-table">
          <thead>
            <tr>
              {headings.map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map((point, row) => (
              <tr key={row}>
                <th scope="row">{figure(point.x)}</th>
                {y && <td>{figure(point.y)}</td>}
                {[point.count, point.mean, point.deviation, point.min, point.max].map((value, column) => (
                  <td key={column}>{figure(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </TableFrame>
      )}
    </details>
  )
}
