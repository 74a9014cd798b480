import { raise } from '../errors.ts'
import { javaDoubleText } from '../math/number-text.ts'
import { log } from '../math/strict-math.ts'

const STATE_WORDS = 624
const TWIST_OFFSET = 397
const TWIST_MATRIX = 0x9908b0df | 0

/** NetLogo 6.4.0's Mersenne Twister, with each kind of draw made exactly as there. */
export class RandomGenerator {
  private readonly state = new Int32Array(STATE_WORDS)
  private index = STATE_WORDS
  private spareGaussian = 0
  private hasSpareGaussian = false

  constructor(seed: number) {
    this.seed(seed)
  }

  seed(seed: number): void {
    const { state } = this
    state[0] = seed
    for (let i = 1; i < STATE_WORDS; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i
    this.index = STATE_WORDS
    this.spareGaussian = 0
    this.hasSpareGaussian = false
  }

  clone(): RandomGenerator {
    const copy = new RandomGenerator(0)
    copy.state.set(this.state)
    copy.index = this.index
    copy.spareGaussian = this.spareGaussian
    copy.hasSpareGaussian = this.hasSpareGaussian
    return copy
  }

  /** A whole number below `bound`, which is from 1 to 2^31 - 1. Shuffles use this; `random` does not. */
  nextInt(bound: number): number {
    let bits = this.word() >>> 1
    if ((bound & (bound - 1)) === 0) return bits >>> Math.clz32(bound)
    let value = (bits % bound) | 0
    // A draw from the last, incomplete run of `bound` numbers would favour the small ones.
    while (bits - value > 0x7fffffff - bound + 1) {
      bits = this.word() >>> 1
      value = (bits % bound) | 0
    }
    return value
  }

  /** A whole number below `bound`, which is from 1 to 2^53. */
  nextLong(bound: number): number {
    const first = this.word()
    const second = this.word()
    // NetLogo adds the second word as a signed number, which borrows from the first.
    const high = (first - (second >>> 31)) >>> 0
    const low = second >>> 1
    if (bound > 2 ** 20 || high === 0xffffffff) return this.nextWideLong(high, low, bound)
    return wholeRemainder(high * wholeRemainder(2 ** 31, bound) + low, bound)
  }

  /** The next 32 bits, as a signed number. */
  nextWord(): number {
    return this.word() | 0
  }

  nextDouble(): number {
    const high = this.word() >>> 6
    return (high * 2 ** 27 + (this.word() >>> 5)) / 2 ** 53
  }

  nextGaussian(): number {
    if (this.hasSpareGaussian) {
      this.hasSpareGaussian = false
      return this.spareGaussian
    }
    for (;;) {
      const x = 2 * this.nextDouble() - 1
      const y = 2 * this.nextDouble() - 1
      const square = x * x + y * y
      if (square >= 1 || square === 0) continue
      const scale = Math.sqrt((-2 * log(square)) / square)
      this.spareGaussian = y * scale
      this.hasSpareGaussian = true
      return x * scale
    }
  }

  /** Advances exactly as a whole shuffle of `count` agents would, without working out the order. */
  skipShuffle(count: number): void {
    const { state } = this
    // Only a draw this close to 2^31 can be rejected and drawn again.
    const safeBelow = 2 ** 31 - count
    let bound = count
    while (bound > 1) {
      if (this.index === STATE_WORDS) this.twist()
      const end = Math.min(STATE_WORDS, this.index + bound - 1)
      let index = this.index
      while (index < end && temper(state[index]) >>> 1 < safeBelow) index++
      bound -= index - this.index
      this.index = index
      if (index < end) this.nextInt(bound--)
    }
  }

  /** The state as `export-world` writes it. */
  toText(): string {
    const header = [0, 0, TWIST_MATRIX, this.index, javaDoubleText(this.spareGaussian), this.hasSpareGaussian]
    return `${header.join(' ')} ${this.state.join(' ')}`
  }

  /** @throws RuntimeError if `text` is not what `toText` writes. */
  restore(text: string): void {
    const [, , , index, spare, hasSpare, ...words] = text.trim().split(/\s+/)
    const isWhole = [index, ...words].every((word) => /^-?\d+$/.test(word))
    const position = Number(index)
    if (
      words.length !== STATE_WORDS ||
      !isWhole ||
      position < 0 ||
      position > STATE_WORDS ||
      !Number.isFinite(Number(spare))
    ) {
      raise('The random state is damaged.')
    }
    // Such a state would give nothing but zeros, and draws that retry would never end.
    if (words.slice(1).every((word) => Number(word) === 0)) raise('The random state is damaged.')
    this.state.set(words.map(Number))
    this.index = position
    this.spareGaussian = Number(spare)
    this.hasSpareGaussian = hasSpare.toLowerCase() === 'true'
  }

  private nextWideLong(high: number, low: number, bound: number): number {
    if (bound <= 2 ** 36 && high < 2 ** 32 - 64) {
      const upper = wholeRemainder(wholeRemainder(high, bound) * 2 ** 15 + (low >>> 16), bound)
      return wholeRemainder(upper * 2 ** 16 + (low & 0xffff), bound)
    }
    const bits = (BigInt(high) << 31n) + BigInt(low)
    const value = bits % BigInt(bound)
    return bits - value + BigInt(bound) - 1n < 2n ** 63n ? Number(value) : this.nextLong(bound)
  }

  private word(): number {
    if (this.index === STATE_WORDS) this.twist()
    return temper(this.state[this.index++])
  }

  private twist(): void {
    const { state } = this
    const turn = STATE_WORDS - TWIST_OFFSET
    const last = STATE_WORDS - 1
    for (let i = 0; i < turn; i++) state[i] = state[i + TWIST_OFFSET] ^ mix(state[i], state[i + 1])
    for (let i = turn; i < last; i++) state[i] = state[i - turn] ^ mix(state[i], state[i + 1])
    state[last] = state[last - turn] ^ mix(state[last], state[0])
    this.index = 0
  }
}

function mix(word: number, following: number): number {
  const joined = (word & 0x80000000) | (following & 0x7fffffff)
  return (joined >>> 1) ^ (-(joined & 1) & TWIST_MATRIX)
}

function temper(word: number): number {
  word ^= word >>> 11
  word ^= (word << 7) & 0x9d2c5680
  word ^= (word << 15) & 0xefc60000
  return word ^ (word >>> 18)
}

/** Exact for whole numbers up to 2^52. Multiplying by the reciprocal is quicker than `%`, and off by one at most. */
function wholeRemainder(value: number, divisor: number): number {
  const remainder = value - Math.floor(value * (1 / divisor)) * divisor
  if (remainder < 0) return remainder + divisor
  return remainder < divisor ? remainder : remainder - divisor
}
