import type { RandomGenerator } from '@bale/engine/extension'

/** After more repeats than this in a row, the picker is rebuilt over what is left. */
const MOST_REPEATS = 64
/** Scala keeps a set of up to this many in order of insertion. */
const SMALL_SET = 4

/** Gives one of `candidates`, which are indexes into `weights`, by Vose's alias method. */
function pickerOver(candidates: readonly number[], weights: readonly number[], random: RandomGenerator): () => number {
  const count = candidates.length
  const total = candidates.reduce((sum, candidate) => sum + weights[candidate], 0)
  if (total === 0) return () => candidates[random.nextInt(count)]

  const shares = candidates.map((candidate) => weights[candidate] / total)
  const average = 1 / count
  const small: number[] = []
  const large: number[] = []
  const file = (place: number): void => void (shares[place] >= average ? large : small).push(place)
  for (let place = 0; place < count; place++) file(place)

  const chances = shares.map(() => 1)
  const aliases = shares.map(() => 0)
  while (small.length > 0 && large.length > 0) {
    const lesser = small.pop()!
    const greater = large.pop()!
    chances[lesser] = shares[lesser] * count
    aliases[lesser] = greater
    shares[greater] = shares[greater] + shares[lesser] - average
    file(greater)
  }
  return () => {
    const column = random.nextInt(count)
    return candidates[random.nextDouble() < chances[column] ? column : aliases[column]]
  }
}

/** Indexes into `weights`, in ascending order. */
export function pickWithRepeats(count: number, weights: readonly number[], random: RandomGenerator): number[] {
  const pick = pickerOver([...weights.keys()], weights, random)
  return Array.from({ length: count }, pick).sort(ascending)
}

/** Distinct indexes into `weights`, in ascending order. */
export function pickDistinct(count: number, weights: readonly number[], random: RandomGenerator): number[] {
  const candidates = inHashSetOrder(weights.length)
  const chosen = new Set<number>()
  let pick = pickerOver(candidates, weights, random)
  for (let repeats = 0; chosen.size < count;) {
    const index = pick()
    repeats = chosen.has(index) ? repeats + 1 : 0
    chosen.add(index)
    if (repeats > MOST_REPEATS) {
      pick = pickerOver(
        candidates.filter((candidate) => !chosen.has(candidate)),
        weights,
        random,
      )
      repeats = 0
    }
  }
  return [...chosen].sort(ascending)
}

function ascending(a: number, b: number): number {
  return a - b
}

/** The numbers below `count` as a Scala hash set lists them, which decides what each draw picks. */
function inHashSetOrder(count: number): number[] {
  const indexes = Array.from({ length: count }, (_, index) => index)
  if (count <= SMALL_SET) return indexes
  const ranks = indexes.map(hashRank)
  return indexes.sort((a, b) => ranks[a] - ranks[b])
}

function hashRank(index: number): number {
  let hash = (index + ~(index << 9)) | 0
  hash ^= hash >>> 14
  hash = (hash + (hash << 4)) | 0
  hash ^= hash >>> 10
  // The lowest five bits count most, then the next five, and so on.
  let rank = 0
  for (let shift = 0; shift < 32; shift += 5) rank = rank * 32 + ((hash >>> shift) & 31)
  return rank
}
