import { ExtensionObject, fail, formatValue, type Value, type WorldAccess } from '@bale/engine/extension'
import {
  ANY_YEAR,
  fieldsOf,
  instantOf,
  isCalendarUnit,
  isOnCalendar,
  lengthOf,
  plusMonths,
  startOfDay,
  wholeMonthsBetween,
  type Unit,
} from './calendar.ts'
import { formatTime, lettersIn, parseTime } from './patterns.ts'

export type TimeKind = 'DateTime' | 'Date' | 'DayDate'

export const DEFAULT_PATTERNS: Record<TimeKind, string> = {
  DateTime: 'yyyy-MM-dd HH:mm:ss.SSS',
  Date: 'yyyy-MM-dd',
  DayDate: 'MM-dd',
}

const WRITTEN_TIME = /^(?:(\d{4})[-/])?(\d\d?)[-/](\d\d?)(?:[ T](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)?)?$/

export class LogoTime extends ExtensionObject {
  constructor(
    readonly kind: TimeKind,
    private readonly start: number,
    readonly pattern = DEFAULT_PATTERNS[kind],
  ) {
    super()
  }

  get extension(): string {
    return 'time'
  }

  override get typeName(): string {
    return 'logotime'
  }

  get instant(): number {
    return this.start
  }

  contents(): string {
    return formatTime(this.instant, this.pattern)
  }

  /** As in NetLogo, what the pattern leaves out is lost. */
  copy(): LogoTime {
    const isDefault = this.pattern === DEFAULT_PATTERNS[this.kind]
    return new LogoTime(this.kind, isDefault ? this.instant : parseTime(this.contents(), this.pattern), this.pattern)
  }

  plus(amount: number, unit: Unit): LogoTime {
    return new LogoTime(this.kind, shifted(this.kind, this.copy().instant, amount, unit))
  }

  until(other: LogoTime, unit: Unit): number {
    const span = other.instantBeside(this) - this.instant
    if (!isCalendarUnit(unit)) return span / lengthOf(unit)
    if (unit === 'year' && this.kind === 'DayDate') fail('Years cannot be counted between dates that have no year.')
    const months = wholeMonthsBetween(this.instant, other.instant)
    // NetLogo gives only the months that are left after the whole years.
    return (unit === 'year' ? Math.trunc(months / 12) : months % 12) + 0
  }

  /** The instant, for comparing with another time's. */
  instantBeside(other: LogoTime): number {
    return other.kind === this.kind ? this.instant : fail(`A ${this.kind} cannot be compared with a ${other.kind}.`)
  }
}

/** A time that moves on with the ticks. */
export class AnchoredTime extends LogoTime {
  constructor(
    origin: LogoTime,
    private readonly world: WorldAccess,
    private readonly amountPerTick: number,
    private readonly unit: Unit,
  ) {
    super(origin.kind, origin.copy().instant, origin.pattern)
  }

  override get instant(): number {
    return shifted(this.kind, super.instant, Math.max(this.world.ticks, 0) * this.amountPerTick, this.unit)
  }
}

function shifted(kind: TimeKind, instant: number, amount: number, unit: Unit): number {
  const later = isCalendarUnit(unit)
    ? plusMonths(instant, Math.round(amount) * (unit === 'year' ? 12 : 1))
    : instant + Math.trunc(amount * lengthOf(unit))
  if (Number.isNaN(new Date(later).getTime())) fail('That time is too far off to be on the calendar.')
  if (kind === 'DateTime') return later
  return startOfDay(kind === 'Date' ? later : instantOf({ ...fieldsOf(later), year: ANY_YEAR }))
}

export function readTime(written: string): LogoTime {
  const text = written.trim()
  if (text === '' || text.toLowerCase() === 'now')
    return new LogoTime('DateTime', Date.now() - new Date().getTimezoneOffset() * 60_000)
  const [, year, month, day, hour, minute = 0, second = 0, fraction = ''] = WRITTEN_TIME.exec(text) ?? []
  if (!month || (hour && !year))
    fail(`"${written}" is not a time. Write it as 2000-01-31 23:59:59.999, 2000-01-31 or 01-31.`)
  const fields = {
    year: Number(year ?? ANY_YEAR),
    month: Number(month),
    day: Number(day),
    hour: Number(hour ?? 0),
    minute: Number(minute),
    second: Number(second),
    milli: Number(fraction.padEnd(3, '0').slice(0, 3)),
  }
  if (!isOnCalendar(fields)) fail(`"${written}" is not on the calendar.`)
  return new LogoTime(hour ? 'DateTime' : year ? 'Date' : 'DayDate', instantOf(fields))
}

export function readTimeWithPattern(text: string, pattern: string): LogoTime {
  const letters = lettersIn(pattern)
  const kind = /[HhKkmsS]/.test(letters) ? 'DateTime' : /[yYu]/.test(letters) ? 'Date' : 'DayDate'
  return new LogoTime(kind, parseTime(text, pattern), pattern)
}

export function asTime(value: Value): LogoTime {
  if (typeof value === 'string') return readTime(value)
  return value instanceof LogoTime ? value : fail(`not a logotime: ${formatValue(value)}`)
}
