import type { Literal } from '@bale/model'
import type { ChartPoint } from '@bale/protocol/experiments'
import { type ReactNode, useState } from 'react'
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts'
import { Filter } from '../../common/filter.tsx'
import { type ChartProps, distinct, figure, pointFinder } from './chart-text.ts'

const MOST_DOTS = 25
const SPREADS = [
  ['deviation', 'Mean, and one standard deviation'],
  ['range', 'Mean, least and most'],
  ['none', 'Mean alone'],
]

interface Row {
  x: number | string
  /** One for each line. */
  points: (ChartPoint | undefined)[]
}

export default function LineChart({ points, metric, x, y }: ChartProps): ReactNode {
  const [spread, setSpread] = useState('deviation')
  const lines = distinct(points.map((point) => point.y))
  const places = distinct(points.map((point) => point.x))
  const isNumeric = places.every((place) => typeof place === 'number')
  const pointAt = pointFinder(points)
  const rows = places.map((place): Row => ({
    x: isNumeric ? Number(place) : figure(place),
    points: lines.map((line) => pointAt(place, line)),
  }))
  const nameOf = (line: Literal): string => (y ? `${y} = ${figure(line)}` : 'Mean')

  function bandOf(point?: ChartPoint): number[] | undefined {
    if (!point) return undefined
    return spread === 'range' ? [point.min, point.max] : [point.mean - point.deviation, point.mean + point.deviation]
  }

  return (
    <figure className="line-chart" aria-label={`${metric} by ${x}`}>
      <div className="row spread small">
        <strong className="users-text">{metric}</strong>
        <Filter label="Spread" options={SPREADS} value={spread} onChange={setSpread} />
      </div>
      <ComposedChart responsive data={rows} margin={{ top: 12, right: 16 }} aria-label={`${metric} by ${x}`}>
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          dataKey="x"
          type={isNumeric ? 'number' : 'category'}
          domain={isNumeric ? ['dataMin', 'dataMax'] : undefined}
          padding={isNumeric ? { left: 6, right: 6 } : 'gap'}
          tickFormatter={(value: Literal) => figure(value)}
          stroke="var(--text-soft)"
        />
        <YAxis
          width="auto"
          domain={['auto', 'auto']}
          tickFormatter={(value: number) => figure(value)}
          axisLine={false}
          tickLine={false}
          stroke="var(--text-soft)"
        />
        <Tooltip
          isAnimationActive={false}
          labelFormatter={(place) => `${x} = ${figure(place as Literal)}`}
          formatter={(value) => figure(value)}
        />
        {spread !== 'none' &&
          lines.map((_, index) => (
            <Area
              key={index}
              dataKey={(row: Row) => bandOf(row.points[index])}
              fill={colorOf(index, lines.length)}
              fillOpacity={0.16}
              stroke="none"
              tooltipType="none"
              activeDot={false}
              connectNulls
              isAnimationActive={false}
            />
          ))}
        {lines.map((line, index) => (
          <Line
            key={index}
            name={nameOf(line)}
            dataKey={(row: Row) => row.points[index]?.mean}
            stroke={colorOf(index, lines.length)}
            strokeWidth={2}
            dot={rows.length <= MOST_DOTS && { fill: colorOf(index, lines.length), r: 2.5 }}
            connectNulls
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
      <p className="axis-name small">{x}</p>
      {y && (
        <figcaption className="row small chart-legend">
          <span className="soft">{y}:</span>
          {lines.map((line, index) => (
            <span key={index}>
              <i style={{ background: colorOf(index, lines.length) }} /> {figure(line)}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  )
}

/** From blue through green to orange, so that the order of the values can be seen in their colours. */
function colorOf(index: number, count: number): string {
  if (count === 1) return 'var(--accent)'
  const hue = 275 - (235 * index) / (count - 1)
  return `light-dark(oklch(0.55 0.15 ${hue}), oklch(0.78 0.13 ${hue}))`
}
