import type { Value } from '../values/value.ts'

/** One patch variable, for all patches. Either kind holds any value; they differ in what they are quick at. */
export type Column = NumberColumn | ValueColumn

/** Keeps numbers unboxed. NaN marks a patch whose value is in `others`, as is a NaN that an extension gave. */
export class NumberColumn {
  numbers = new Float64Array(0)
  private others: Value[] | null = null
  private savedNumbers = new Float64Array(0)
  private savedOthers: Value[] | null = null

  constructor(private readonly initial: number) {}

  get(patchIndex: number): Value {
    const number = this.numbers[patchIndex]
    return Number.isNaN(number) && this.others !== null ? this.others[patchIndex] : number
  }

  set(patchIndex: number, value: Value): void {
    if (typeof value === 'number' && !Number.isNaN(value)) this.numbers[patchIndex] = value
    else this.setOther(patchIndex, value)
  }

  /** Gives every patch the initial value. */
  reset(length: number): void {
    if (length !== this.numbers.length) this.numbers = new Float64Array(length)
    this.numbers.fill(this.initial)
    this.others = null
  }

  /** Whether every value is sure to be in `numbers`. */
  get isAllNumbers(): boolean {
    return this.others === null || !this.numbers.includes(NaN)
  }

  /** Keeps a copy of today's values for `restore`, and gives its numbers. */
  save(): Float64Array {
    if (this.savedNumbers.length !== this.numbers.length) this.savedNumbers = new Float64Array(this.numbers.length)
    this.savedNumbers.set(this.numbers)
    this.savedOthers = this.others?.slice() ?? null
    return this.savedNumbers
  }

  restore(): void {
    this.numbers.set(this.savedNumbers)
    this.others = this.savedOthers
  }

  private setOther(patchIndex: number, value: Value): void {
    this.others ??= filledArray(this.numbers.length, NaN)
    this.others[patchIndex] = value
    this.numbers[patchIndex] = NaN
  }
}

export class ValueColumn {
  values: Value[] = filledArray(1, null)
  private saved: Value[] = []

  constructor(private readonly initial: Value) {}

  get(patchIndex: number): Value {
    return this.values[patchIndex]
  }

  set(patchIndex: number, value: Value): void {
    this.values[patchIndex] = value
  }

  reset(length: number): void {
    if (length === this.values.length) this.values.fill(this.initial)
    else this.values = filledArray(length, this.initial)
  }

  save(): void {
    this.saved = this.values.slice()
  }

  restore(): void {
    this.values = this.saved.slice()
  }
}

function filledArray(length: number, value: Value): Value[] {
  // Starting from a non-number gives every such array one layout, whatever it holds later.
  const values: Value[] = [null]
  values.length = length
  return values.fill(value)
}
