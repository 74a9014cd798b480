import { fail } from '@bale/engine/extension'

// An instant is milliseconds since 1970 on a calendar with no zones, which is JavaScript's UTC.

export const DAY = 86_400_000
/** The year of a date that has none. It is a leap year, so that February 29 exists. */
export const ANY_YEAR = 2000

export interface Fields {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  milli: number
}

export const START_OF_ANY_YEAR: Fields = { year: ANY_YEAR, month: 1, day: 1, hour: 0, minute: 0, second: 0, milli: 0 }

export function fieldsOf(instant: number): Fields {
  const date = new Date(instant)
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    milli: date.getUTCMilliseconds(),
  }
}

/** A field past its range carries over into the next. */
export function instantOf({ year, month, day, hour, minute, second, milli }: Fields): number {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.setUTCHours(hour, minute, second, milli)
}

export function isOnCalendar(fields: Fields): boolean {
  const actual = fieldsOf(instantOf(fields))
  return (Object.keys(actual) as (keyof Fields)[]).every((name) => actual[name] === fields[name])
}

export const startOfDay = (instant: number): number => Math.floor(instant / DAY) * DAY
const startOfYear = (year: number): number => instantOf({ ...START_OF_ANY_YEAR, year })

export function dayOfYear(instant: number): number {
  return (startOfDay(instant) - startOfYear(fieldsOf(instant).year)) / DAY + 1
}

/** Monday is 1 and Sunday 7. */
export function dayOfWeek(instant: number): number {
  return new Date(instant).getUTCDay() || 7
}

/** Weeks start on Sunday, and week 1 holds January 1, so a week belongs to the year of its Saturday. */
export function weekOf(instant: number): { year: number; week: number } {
  const saturday = instant + (6 - (dayOfWeek(instant) % 7)) * DAY
  return { year: fieldsOf(saturday).year, week: Math.ceil(dayOfYear(saturday) / 7) }
}

/** A day that the new month lacks becomes its last. */
export function plusMonths(instant: number, months: number): number {
  const fields = fieldsOf(instant)
  const month = fields.month + months
  const lastDay = fieldsOf(instantOf({ ...fields, month: month + 1, day: 0 })).day
  return instantOf({ ...fields, month, day: Math.min(fields.day, lastDay) })
}

/** The time of day is ignored. */
export function wholeMonthsBetween(from: number, to: number): number {
  const [start, end] = [fieldsOf(from), fieldsOf(to)]
  const months = (end.year - start.year) * 12 + end.month - start.month
  if (months > 0 && end.day < start.day) return months - 1
  return months < 0 && end.day > start.day ? months + 1 : months
}

export type Unit = keyof Fields | 'week' | 'dayofyear' | 'dayofweek'

const UNIT_NAMES: Record<Unit, string> = {
  milli: 'milli',
  second: 'second',
  minute: 'minute',
  hour: 'hour',
  day: 'day dayofmonth dom',
  dayofyear: 'dayofyear doy julianday jday',
  dayofweek: 'dayofweek dow weekday wday',
  week: 'week',
  month: 'month',
  year: 'year',
}
const UNITS = new Map(
  Object.entries(UNIT_NAMES).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit as Unit])),
)
const LENGTHS: Partial<Record<Unit, number>> = {
  milli: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  dayofyear: DAY,
  week: 7 * DAY,
}

export function unitNamed(name: string): Unit {
  return (
    UNITS.get(name.trim().toLowerCase().replace(/s$/, '')) ??
    fail(`"${name}" is no unit of time. The units are: ${Object.keys(UNIT_NAMES).join(', ')}.`)
  )
}

export const isCalendarUnit = (unit: Unit): boolean => unit === 'month' || unit === 'year'

export function lengthOf(unit: Unit): number {
  return LENGTHS[unit] ?? fail(`The unit ${unit} is not a length of time.`)
}
