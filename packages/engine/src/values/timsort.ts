// Tim Peters's merge sort, with the parameters that Java uses. A NetLogo comparator may draw random numbers or
// contradict itself, and then the result depends on exactly which pairs are compared, and in what order.

type Compare<Item> = (a: Item, b: Item) => number

/** Shorter arrays are sorted by insertion alone. */
const MIN_MERGE = 32
const MIN_GALLOP = 7

/** Sorts in place, stably. */
export function timSort<Item>(items: Item[], compare: Compare<Item>): Item[] {
  const merger = new Merger(items, compare)
  const shortestRun = items.length < MIN_MERGE ? items.length : minimumRunLength(items.length)
  for (let start = 0; start < items.length;) {
    const naturalEnd = ascendingRunEnd(items, start, compare)
    const end = Math.max(naturalEnd, Math.min(start + shortestRun, items.length))
    for (let next = naturalEnd; next < end; next++) insert(items, start, next, compare)
    merger.addRun(start, end - start)
    start = end
  }
  merger.mergeAll()
  return items
}

function minimumRunLength(length: number): number {
  let shortened = length
  let remainder = 0
  for (; shortened >= MIN_MERGE; shortened >>= 1) remainder |= shortened & 1
  return shortened + remainder
}

/** Finds where the run at `start` ends, and turns it round if it strictly descends. */
function ascendingRunEnd<Item>(items: Item[], start: number, compare: Compare<Item>): number {
  if (start + 1 === items.length) return items.length
  const descends = compare(items[start + 1], items[start]) < 0
  let end = start + 2
  while (end < items.length && compare(items[end], items[end - 1]) < 0 === descends) end++
  if (descends) items.slice(start, end).forEach((item, offset) => (items[end - 1 - offset] = item))
  return end
}

function insert<Item>(items: Item[], start: number, position: number, compare: Compare<Item>): void {
  const item = items[position]
  let low = start
  let high = position
  while (low < high) {
    const middle = (low + high) >>> 1
    if (compare(item, items[middle]) < 0) high = middle
    else low = middle + 1
  }
  for (let place = position; place > low; place--) items[place] = items[place - 1]
  items[low] = item
}

/** How many of `length` places come before the first for which `isBefore` fails, searched outwards from `hint`. */
function gallop(length: number, hint: number, isBefore: (place: number) => boolean): number {
  const goesRight = isBefore(hint)
  const reach = goesRight ? length - hint : hint + 1
  let near = 0
  let far = 1
  while (far < reach && isBefore(goesRight ? hint + far : hint - far) === goesRight) {
    near = far
    far = far * 2 + 1
  }
  far = Math.min(far, reach)
  let low = goesRight ? hint + near + 1 : hint - far + 1
  let high = goesRight ? hint + far : hint - near
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(middle)) low = middle + 1
    else high = middle
  }
  return high
}

/** One side of a merge, which gives up its items from the front or from the back. */
class Side<Item> {
  private low = 0
  private high: number

  constructor(
    private readonly items: readonly Item[],
    private readonly isForward: boolean,
    /** Whether one of its items belongs before an item of the other side. */
    private readonly isBefore: (own: Item, other: Item) => boolean,
  ) {
    this.high = items.length
  }

  get length(): number {
    return this.high - this.low
  }

  get next(): Item {
    return this.items[this.isForward ? this.low : this.high - 1]
  }

  take(): Item {
    return this.items[this.isForward ? this.low++ : --this.high]
  }

  /** How many of its items go out before `other` does. */
  countAhead(other: Item): number {
    const { length } = this
    const before = gallop(length, this.isForward ? 0 : length - 1, (place) =>
      this.isBefore(this.items[this.low + place], other),
    )
    return this.isForward ? before : length - before
  }
}

class Merger<Item> {
  private readonly runs: { start: number; length: number }[] = []
  private minGallop = MIN_GALLOP

  constructor(
    private readonly items: Item[],
    private readonly compare: Compare<Item>,
  ) {}

  /** Merges until each waiting run is longer than the two after it together. */
  addRun(start: number, length: number): void {
    const { runs } = this
    runs.push({ start, length })
    const isTooShort = (at: number): boolean => at >= 0 && runs[at].length <= runs[at + 1].length + runs[at + 2].length
    while (runs.length > 1) {
      const at = runs.length - 2
      if (isTooShort(at - 1) || isTooShort(at - 2)) this.mergeWithShorterNeighbor()
      else if (runs[at].length <= runs[at + 1].length) this.mergeAt(at)
      else return
    }
  }

  mergeAll(): void {
    while (this.runs.length > 1) this.mergeWithShorterNeighbor()
  }

  private mergeWithShorterNeighbor(): void {
    const { runs } = this
    const at = runs.length - 2
    this.mergeAt(at > 0 && runs[at - 1].length < runs[at + 1].length ? at - 1 : at)
  }

  private mergeAt(at: number): void {
    const { items, compare } = this
    const left = this.runs[at]
    const [right] = this.runs.splice(at + 1, 1)
    const leftIsBefore = (own: Item, other: Item): boolean => compare(other, own) >= 0
    const rightIsBefore = (own: Item, other: Item): boolean => compare(other, own) > 0

    // What is in place already, at either end, takes no part.
    const start =
      left.start + gallop(left.length, 0, (place) => leftIsBefore(items[left.start + place], items[right.start]))
    left.length += right.length
    if (start === right.start) return
    const lastOfLeft = items[right.start - 1]
    const end =
      right.start +
      gallop(right.length, right.length - 1, (place) => rightIsBefore(items[right.start + place], lastOfLeft))
    if (end === right.start) return

    const isForward = right.start - start <= end - right.start
    const leftSide = new Side(items.slice(start, right.start), isForward, leftIsBefore)
    const rightSide = new Side(items.slice(right.start, end), isForward, rightIsBefore)
    let place = isForward ? start : end - 1
    this.merge(leftSide, rightSide, isForward, (side, count) => {
      for (let moved = 0; moved < count; moved++, place += isForward ? 1 : -1) items[place] = side.take()
    })
  }

  private merge(
    left: Side<Item>,
    right: Side<Item>,
    isForward: boolean,
    move: (side: Side<Item>, count: number) => void,
  ): void {
    // The opener is known to give the first item out, and the closer the last.
    const [opener, closer] = isForward ? [right, left] : [left, right]
    const isOver = (): boolean => opener.length === 0 || closer.length <= 1
    const movesAndEnds = (side: Side<Item>, count: number): boolean => {
      move(side, count)
      return isOver()
    }

    let hasEnded = movesAndEnds(opener, 1)
    while (!hasEnded) {
      let leader = opener
      for (let streak = 0; !hasEnded && streak < Math.max(this.minGallop, 1);) {
        const winner = this.compare(right.next, left.next) < 0 ? opener : closer
        streak = winner === leader ? streak + 1 : 1
        leader = winner
        hasEnded = movesAndEnds(winner, 1)
      }
      hasEnded ||= this.gallopsToEnd(left, right, movesAndEnds)
    }
    this.minGallop = Math.max(this.minGallop, 1)
    move(opener, opener.length)
    move(closer, closer.length)
  }

  /** Moves whole stretches while one side keeps winning. Reports whether the merge is over. */
  private gallopsToEnd(
    left: Side<Item>,
    right: Side<Item>,
    movesAndEnds: (side: Side<Item>, count: number) => boolean,
  ): boolean {
    for (;;) {
      const fromLeft = left.countAhead(right.next)
      if (movesAndEnds(left, fromLeft) || movesAndEnds(right, 1)) return true
      const fromRight = right.countAhead(left.next)
      if (movesAndEnds(right, fromRight) || movesAndEnds(left, 1)) return true
      this.minGallop--
      if (fromLeft < MIN_GALLOP && fromRight < MIN_GALLOP) break
    }
    this.minGallop = Math.max(this.minGallop, 0) + 2
    return false
  }
}
