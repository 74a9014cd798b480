import { NETLOGO_VERSION, numberText, plainCell, timestamp } from '@bale/engine/text'
import type { MetricValue } from '../results.ts'
import type { Report } from './results.ts'

const FAILED_METRIC = '<RuntimePrimitiveException>'
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/
const NUMBER = /^-\d+(\.\d+)?(E-?\d+)?$/

type Style = Pick<Report, 'guardsFormulas'>

/** Strings have no quotes of their own, even inside a list. */
export function valueText(value: MetricValue): string {
  if (typeof value === 'number') return numberText(value)
  if (Array.isArray(value)) return `[${value.map(valueText).join(' ')}]`
  return value === null ? FAILED_METRIC : String(value)
}

export function cell({ guardsFormulas }: Style, value: MetricValue): string {
  const text = valueText(value)
  const isRisky = guardsFormulas && typeof value === 'string' && FORMULA_START.test(text) && !NUMBER.test(text)
  return plainCell(isRisky ? `'${text}` : text)
}

export function row(style: Style, values: readonly MetricValue[]): string {
  return `${values.map((value) => cell(style, value)).join(',')}\n`
}

/** The six lines that each of NetLogo's formats begins with. */
export function opening(report: Report, format: 'Table' | 'Spreadsheet' | 'Stats' | 'Lists'): string {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor = 0 } = report.bounds
  const isFlat = minPzcor === undefined
  const lines = [
    [`BehaviorSpace results (NetLogo ${isFlat ? '' : '3D '}${NETLOGO_VERSION})`, `${format} version 2.0`],
    [report.modelName],
    [report.experiment.name],
    [timestamp(report.startedAt)],
    ['min-pxcor', 'max-pxcor', 'min-pycor', 'max-pycor', ...(isFlat ? [] : ['min-pzcor', 'max-pzcor'])],
    [minPxcor, maxPxcor, minPycor, maxPycor, ...(isFlat ? [] : [minPzcor, maxPzcor])],
  ]
  return lines.map((values) => row(report, values)).join('')
}
