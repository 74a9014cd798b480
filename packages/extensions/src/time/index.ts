import {
  command,
  defineExtension,
  fail,
  reporter,
  type AnonymousProcedure,
  type Context,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Outcome,
  type Value,
} from '@bale/engine/extension'
import { dayOfWeek, dayOfYear, fieldsOf, unitNamed, weekOf } from './calendar.ts'
import { AnchoredTime, asTime, DEFAULT_PATTERNS, readTime, readTimeWithPattern } from './logo-time.ts'
import { formatTime } from './patterns.ts'
import { currentTick, Schedule } from './schedule.ts'

type Action = AnonymousProcedure<Outcome>

function partOf(_: Context, name: string, time: Value): number {
  const { instant } = asTime(time)
  const unit = unitNamed(name)
  if (unit === 'week') return weekOf(instant).week
  if (unit === 'dayofyear') return dayOfYear(instant)
  return unit === 'dayofweek' ? dayOfWeek(instant) : fieldsOf(instant)[unit]
}

function comparison(about: string, holds: (difference: number) => boolean): ExtensionPrimitive<Schedule> {
  return reporter({ inputs: 'any any', returns: 'boolean', about }, (_, first: Value, second: Value) =>
    holds(asTime(first).until(asTime(second), 'milli')),
  )
}

function isBetween(_: Context, value: Value, ...bounds: Value[]): boolean {
  const time = asTime(value)
  const [from, to] = bounds.map((bound) => asTime(bound).instantBeside(time))
  // NetLogo's rule for a span across the new year.
  if (time.kind === 'DayDate' && from > to) return time.instant <= to || time.instant === from
  return time.instant >= Math.min(from, to) && time.instant <= Math.max(from, to)
}

function goUntil(context: Context<Schedule>, when: Value): void {
  const lastTick = context.state.tickOf(when)
  if (context.state.run(context, lastTick) && lastTick > currentTick(context))
    context.world.ticks += lastTick - context.world.ticks
}

function schedulers(isShuffled: boolean): ExtensionPrimitives<Schedule> {
  const suffix = isShuffled ? '-shuffled' : ''
  const start = `Has agents run a command${isShuffled ? ', in random order,' : ''} at a tick or a time`
  return {
    [`schedule-event${suffix}`]: command(
      { inputs: 'any anon-command any', about: `${start}.` },
      (context, who: Value, action: Action, when: Value) =>
        context.state.add(context, { who, action, when, isShuffled, every: null }),
    ),
    [`schedule-repeating-event${suffix}`]: command(
      { inputs: 'any anon-command any number', about: `${start}, and again every so many ticks.` },
      (context, who: Value, action: Action, when: Value, every: number) =>
        context.state.add(context, { who, action, when, isShuffled, every }),
    ),
    [`schedule-repeating-event${suffix}-with-period`]: command(
      { inputs: 'any anon-command any number string', about: `${start}, and again every so many units of time.` },
      (context, who: Value, action: Action, when: Value, amount: number, unit: string) =>
        context.state.add(context, { who, action, when, isShuffled, every: { amount, unit: unitNamed(unit) } }),
    ),
  }
}

export default defineExtension<Schedule>({
  name: 'time',
  about: 'Dates and times, and a schedule of events.',
  start: () => new Schedule(),
  clearAll: ({ state }) => state.clear(),
  readObject: (_, _typeName, text) => readTime(text),
  primitives: {
    create: reporter(
      { inputs: 'string', returns: 'any', about: 'A date and time, a date, or a month and day, from its text.' },
      (_, text: string) => readTime(text),
    ),
    'create-with-format': reporter(
      { inputs: 'string string', returns: 'any', about: 'A time from text of a given pattern.' },
      (_, text: string, pattern: string) => readTimeWithPattern(text, pattern),
    ),
    copy: reporter(
      { inputs: 'any', returns: 'any', about: 'The same time, no longer tied to the ticks.' },
      (_, time: Value) => asTime(time).copy(),
    ),
    show: reporter(
      { inputs: 'any string', returns: 'string', about: 'A time as text of a given pattern.' },
      (_, time: Value, pattern: string) => formatTime(asTime(time).instant, pattern || DEFAULT_PATTERNS.DateTime),
    ),
    get: reporter({ inputs: 'string any', returns: 'number', about: 'One part of a time, such as "month".' }, partOf),
    plus: reporter(
      { inputs: 'any number string', returns: 'any', about: 'The time so many units later.' },
      (_, time: Value, amount: number, unit: string) => asTime(time).plus(amount, unitNamed(unit)),
    ),
    'difference-between': reporter(
      { inputs: 'any any string', returns: 'number', about: 'How many units pass from the first time to the second.' },
      (_, from: Value, to: Value, unit: string) => asTime(from).until(asTime(to), unitNamed(unit)),
    ),
    'is-before?': comparison('Whether the first time comes before the second.', (difference) => difference > 0),
    'is-after?': comparison('Whether the first time comes after the second.', (difference) => difference < 0),
    'is-equal?': comparison('Whether two times are the same.', (difference) => difference === 0),
    'is-between?': reporter(
      { inputs: 'any any any', returns: 'boolean', about: 'Whether a time is at or between two others.' },
      isBetween,
    ),
    'anchor-to-ticks': reporter(
      { inputs: 'any number string', returns: 'any', about: 'A time that moves on by so many units with each tick.' },
      ({ world }, time: Value, amount: number, unit: string) =>
        new AnchoredTime(asTime(time), world, amount, unitNamed(unit)),
    ),

    'anchor-schedule': command(
      { inputs: 'any number string', about: 'Gives the schedule the time of tick 0, and the length of a tick.' },
      ({ state }, time: Value, amount: number, unit: string) => {
        if (amount <= 0) fail('The length of a tick must be greater than 0.')
        state.anchor = { origin: asTime(time).copy(), tick: { amount, unit: unitNamed(unit) } }
      },
    ),
    ...schedulers(false),
    ...schedulers(true),
    go: command(
      { effect: 'runs-code', about: 'Runs the events in order until none is left.' },
      (context) => void context.state.run(context, Infinity),
    ),
    'go-until': command(
      {
        inputs: 'any',
        effect: 'runs-code',
        about: 'Runs the events up to a tick or a time, and moves the ticks there.',
      },
      goUntil,
    ),
    'size-of-schedule': reporter(
      { returns: 'number', about: 'How many events are waiting.' },
      ({ state }) => state.size,
    ),
    'show-schedule': reporter({ returns: 'string', about: 'The waiting events, a line each.' }, ({ state }) =>
      state.describe(),
    ),
    'clear-schedule': command({ about: 'Drops every waiting event.' }, ({ state }) => state.clear()),
  },
})
