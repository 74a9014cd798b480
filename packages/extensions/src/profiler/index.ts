import {
  command,
  defineExtension,
  reporter,
  type Context,
  type ExtensionPrimitive,
  type List,
} from '@bale/engine/extension'

interface Tally {
  name: string
  calls: number
  inclusive: number
  exclusive: number
}

interface Call {
  name: string
  start: number
  /** Spent in the procedures that it called. */
  delegated: number
}

interface Profile {
  isOn: boolean
  tallies: Map<string, Tally>
  /** Null for a call that began while the profiler was off. */
  stack: (Call | null)[]
}

function finishCall({ state, host }: Context<Profile>): void {
  const call = state.stack.pop()
  if (!call || !state.isOn) return
  const { name } = call
  const elapsed = host.now() - call.start
  const tally = state.tallies.get(name) ?? { name: name.toUpperCase(), calls: 0, inclusive: 0, exclusive: 0 }
  state.tallies.set(name, tally)
  tally.calls++
  tally.inclusive += elapsed
  tally.exclusive += elapsed - call.delegated
  const caller = state.stack.at(-1)
  if (caller) caller.delegated += elapsed
}

type Measure = Exclude<keyof Tally, 'name'>

function measuring(measure: Measure, about: string): ExtensionPrimitive<Profile> {
  return reporter(
    { inputs: 'string', returns: 'number', about },
    ({ state }: Context<Profile>, name: string) => state.tallies.get(name.toLowerCase())?.[measure] ?? 0,
  )
}

function line(name: string, cells: string[]): string {
  return name.padEnd(30) + cells.map((cell) => cell.padStart(11)).join('')
}

function table(tallies: Tally[], title: string, measure: Measure): string {
  const rows = tallies
    .toSorted((a, b) => b[measure] - a[measure])
    .map(({ name, calls, inclusive, exclusive }) =>
      line(name, [String(calls), ...[inclusive, exclusive, exclusive / calls].map((time) => time.toFixed(3))]),
    )
  return [`Sorted by ${title}`, line('Name', ['Calls', 'Incl T(ms)', 'Excl T(ms)', 'Excl/calls']), ...rows].join('\n')
}

function report({ state }: Context<Profile>): string {
  const tallies = [...state.tallies.values()]
  const tables = [
    table(tallies, 'Exclusive Time', 'exclusive'),
    table(tallies, 'Inclusive Time', 'inclusive'),
    table(tallies, 'Number of Calls', 'calls'),
  ]
  return `BEGIN PROFILING DUMP\n${tables.join('\n\n')}\nEND PROFILING DUMP\n`
}

function data({ state }: Context<Profile>): List {
  const rows = Array.from(state.tallies.values(), ({ name, calls, inclusive, exclusive }) => [
    name,
    calls,
    inclusive,
    exclusive,
  ])
  return [['procedure', 'calls', 'inclusive_time', 'exclusive_time'], ...rows]
}

export default defineExtension<Profile>({
  name: 'profiler',
  about: 'Counts the calls of each procedure, and times them.',
  start: () => ({ isOn: false, tallies: new Map(), stack: [] }),
  procedureWatcher: {
    enter: ({ state, host }, name) =>
      void state.stack.push(state.isOn ? { name, start: host.now(), delegated: 0 } : null),
    leave: finishCall,
  },
  primitives: {
    start: command({ about: 'Starts recording calls.' }, ({ state }) => void (state.isOn = true)),
    stop: command({ about: 'Stops recording calls.' }, ({ state }) => void (state.isOn = false)),
    reset: command({ about: 'Forgets all that was recorded.' }, ({ state }) => state.tallies.clear()),
    calls: measuring('calls', 'How often the named procedure was called.'),
    'inclusive-time': measuring('inclusive', 'The milliseconds spent in the named procedure and those that it called.'),
    'exclusive-time': measuring('exclusive', 'The milliseconds spent in the named procedure itself.'),
    report: reporter({ returns: 'string', about: 'Tables of the calls and times, as text.' }, report),
    data: reporter({ returns: 'list', about: 'A row of headings, then the calls and times of each procedure.' }, data),
  },
})
