import { element, type Markup, writeXml } from '@bale/model'
import type { LogEvent, LogFormat } from '@bale/protocol'
import { stringify } from 'csv-stringify/sync'

interface Layout {
  type: string
  head(title: string): string
  events(events: LogEvent[]): string
  tail: string
}

const DETAILS = [
  'student',
  'action',
  'name',
  'value',
  'breed',
  'code',
  'agentType',
  'errorMessage',
  'releaseType',
] as const
const SLIDER_PARAMETERS = ['min', 'max', 'inc'] as const
const CSV_COLUMNS = ['timestamp', 'logger', 'type', ...DETAILS, ...SLIDER_PARAMETERS]

export const LOG_LAYOUTS: Record<LogFormat, Layout> = {
  xml: {
    type: 'application/xml; charset=utf-8',
    head: (title) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<eventSet>\n${writeXml(element('modelName', {}, title), 'entities', '  ')}\n`,
    events: (events) => events.map((event) => `${writeXml(eventElement(event), 'entities', '  ')}\n`).join(''),
    tail: '</eventSet>\n',
  },
  jsonl: {
    type: 'application/jsonl; charset=utf-8',
    head: () => '',
    events: (events) => events.map((event) => `${JSON.stringify(event)}\n`).join(''),
    tail: '',
  },
  csv: {
    type: 'text/csv; charset=utf-8',
    // Without the mark, Excel misreads names that are not ASCII.
    head: () => `\uFEFF${stringify([CSV_COLUMNS])}`,
    events: (events) => stringify(events, { columns: CSV_COLUMNS, cast: { boolean: String, string: asText } }),
    tail: '',
  },
}

/** A spreadsheet would run a student's `=…` as a formula. */
function asText(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text
}

function eventElement(event: LogEvent): Markup {
  const { logger, timestamp, type } = event
  const elementsOf = (fields: readonly (keyof LogEvent)[]): Markup[] =>
    fields.flatMap((field) => (event[field] === undefined ? [] : element(field, {}, xmlText(event[field]))))
  const parameters = elementsOf(SLIDER_PARAMETERS)
  return element('event', { logger: `org.nlogo.log.Logger.${logger.toUpperCase()}`, timestamp, level: 'INFO', type }, [
    ...elementsOf(DETAILS),
    ...(parameters.length > 0 ? [element('parameters', {}, parameters)] : []),
  ])
}

/** The manual writes a whole number as `51.0`. */
function xmlText(value: number | boolean | string): string {
  return typeof value === 'number' && Number.isSafeInteger(value) ? value.toFixed(1) : String(value)
}
