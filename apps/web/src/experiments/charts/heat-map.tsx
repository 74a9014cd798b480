import type { CSSProperties, ReactNode } from 'react'
import { TableFrame } from '../table-frame.tsx'
import { type ChartProps, distinct, figure, pointFinder } from './chart-text.ts'

/** With more columns than this, a cell has no room for its figure. */
const MOST_LABELLED = 14

/** A real table, so that a screen reader can walk it. */
export function HeatMap({ points, metric, x, y }: ChartProps): ReactNode {
  const columns = distinct(points.map((point) => point.x))
  const rows = distinct(points.map((point) => point.y)).reverse()
  const pointAt = pointFinder(points)
  const means = points.map(({ mean }) => mean)
  const [least, most] = [Math.min(...means), Math.max(...means)]
  const isDense = columns.length > MOST_LABELLED
  const labelClass = (index: number, count: number): string | undefined =>
    isDense && index % Math.ceil(count / 8) !== 0 ? 'visually-hidden' : undefined

  return (
    <figure className="heat-map">
      <p className="axis-name small">↑ {y}</p>
      <TableFrame label={`Mean of ${metric} by ${x} and ${y}`} className={isDense ? 'dense' : ''}>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={rowIndex}>
              <th scope="row">
                <span className={labelClass(rowIndex, rows.length)}>{figure(row)}</span>
              </th>
              {columns.map((column, index) => {
                const mean = pointAt(column, row)?.mean
                if (mean === undefined) return <td key={index} />
                const title = `${x} = ${figure(column)}, ${y} = ${figure(row)}: ${figure(mean)}`
                return (
                  <td key={index} title={title} style={colorsOf((mean - least) / (most - least || 1))}>
                    <span className={isDense ? 'visually-hidden' : undefined}>{figure(mean)}</span>
                  </td>
                )
              })}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td />
            {columns.map((column, index) => (
              <th key={index} scope="col">
                <span className={labelClass(index, columns.length)}>{figure(column)}</span>
              </th>
            ))}
          </tr>
        </tfoot>
      </TableFrame>
      <p className="axis-name small">{x} →</p>
      <figcaption className="row small chart-legend">
        <span className="soft users-text">Mean of {metric} at the end:</span>
        <span>
          {figure(least)} <i className="heat-scale" /> {figure(most)}
        </span>
      </figcaption>
    </figure>
  )
}

/** From pale yellow to dark teal: the scale in `charts.css`. */
function colorsOf(share: number): CSSProperties {
  const lightness = 0.96 - 0.6 * share
  return { background: `oklch(${lightness} 0.07 ${100 + 110 * share})`, color: lightness > 0.56 ? 'black' : 'white' }
}
