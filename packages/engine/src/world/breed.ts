import type { Agent, AgentKind } from './agent.ts'
import { AgentSet } from './agentset.ts'
import type { Link } from './link.ts'
import type { Turtle } from './turtle.ts'

export interface BreedOptions<Member extends Turtle | Link> {
  kind: AgentKind
  /** In order of declaration; -1 for `turtles` and `links`, which hold every agent of their kind. */
  index: number
  plural: string
  singular: string
  directed: boolean | null
  compare: (a: Member, b: Member) => number
  /** For a declared breed: `turtles` or `links`. */
  whole?: Breed<Member>
}

/** Up to this many changes are quicker to make one by one than by going over the whole array. */
const FEW_CHANGES = 8

/** A live set: always sorted, and it sees later births and deaths. The array is put in order only when it is read. */
export class Breed<Member extends Turtle | Link = Turtle | Link> extends AgentSet<Member> {
  readonly index: number
  readonly singular: string
  /** For `links`, null while there is no unbreeded link. */
  directed: boolean | null
  /** Set by `set-default-shape`. */
  ownShape: string | null = null
  /** Told of each agent that joins or leaves, for logging. */
  watcher: ((agent: Turtle | Link, change: 'born' | 'died') => void) | null = null
  /** Rises whenever a member comes, goes or changes its place, so that what was worked out from the set can be kept. */
  changes = 0
  private readonly whole: Breed<Member> | null
  private readonly plural: string
  private readonly compare: (a: Member, b: Member) => number
  private size = 0
  /** Sorted, but it may still hold agents that have left. */
  private sorted: Member[] = []
  private readonly arrivals: Member[] = []
  private readonly departures: Member[] = []

  constructor(options: BreedOptions<Member>) {
    super(options.kind)
    this.index = options.index
    this.plural = options.plural
    this.singular = options.singular
    this.directed = options.directed
    this.compare = options.compare
    this.whole = options.whole ?? null
  }

  get defaultShape(): string {
    return this.ownShape ?? this.whole?.ownShape ?? 'default'
  }

  get name(): string {
    return this.plural
  }

  get keepsDead(): boolean {
    return false
  }

  slots(): readonly Member[] {
    return this.members()
  }

  members(): readonly Member[] {
    if (this.departures.length > 0 || this.arrivals.length > 0) this.settle()
    return this.sorted
  }

  count(): number {
    return this.size
  }

  has(agent: Agent): boolean {
    return agent.kind === this.kind && !agent.dead && (this.index < 0 || (agent as Member).breed.index === this.index)
  }

  /** Sorted, and not rid of the dead, so that a search by key costs no tidying after each death. */
  searchable(): readonly Member[] {
    return this.arrivals.length > 0 ? this.members() : this.sorted
  }

  add(agent: Member): void {
    const { sorted } = this
    this.size++
    this.changes++
    if (sorted.length === 0 || this.compare(sorted[sorted.length - 1], agent) < 0) sorted.push(agent)
    else this.arrivals.push(agent)
    this.watcher?.(agent, 'born')
  }

  /** Call it once the agent is dead or has its new breed. */
  remove(agent: Member): void {
    this.size--
    this.changes++
    // A set that nobody reads must not keep its dead for ever.
    if (this.departures.push(agent) > this.size + 1024) this.settle()
    this.watcher?.(agent, 'died')
  }

  clear(): void {
    if (this.watcher) for (const agent of this.sorted) this.watcher(agent, 'died')
    this.size = 0
    this.changes++
    this.sorted = []
    this.arrivals.length = 0
    this.departures.length = 0
  }

  /** For when a member's place in the order has changed. */
  reorder(): void {
    this.changes++
    this.settle()
    this.sorted.sort(this.compare)
  }

  private settle(): void {
    const { arrivals, departures } = this
    if (arrivals.length + departures.length <= FEW_CHANGES) {
      for (const agent of departures) this.takeOut(agent)
      for (const agent of arrivals) if (this.has(agent)) this.putIn(agent)
    } else {
      if (departures.length > 0) this.sorted = this.sorted.filter((agent) => this.has(agent))
      if (arrivals.length > 0) this.merge(arrivals.filter((agent) => this.has(agent)))
    }
    arrivals.length = 0
    departures.length = 0
  }

  private takeOut(agent: Member): void {
    if (this.has(agent)) return
    const guess = this.placeOf(agent)
    const place = this.sorted[guess] === agent ? guess : this.sorted.indexOf(agent)
    if (place >= 0) this.sorted.splice(place, 1)
  }

  private putIn(agent: Member): void {
    const place = this.placeOf(agent)
    // One that left and came back never lost its place.
    if (this.sorted[place] !== agent) this.sorted.splice(place, 0, agent)
  }

  private merge(arrivals: Member[]): void {
    const merged = this.sorted.concat(arrivals).sort(this.compare)
    this.sorted = merged.length === this.size ? merged : merged.filter((agent, place) => agent !== merged[place + 1])
  }

  private placeOf(agent: Member): number {
    let low = 0
    let high = this.sorted.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.compare(this.sorted[middle], agent) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}
