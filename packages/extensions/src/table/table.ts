import {
  equals,
  fail,
  formatValue,
  isList,
  StoredObject,
  type List,
  type TextForm,
  type Value,
} from '@bale/engine/extension'

/** A JavaScript map takes -0 for 0, and NetLogo's tables do not. */
const NEGATIVE_ZERO = Symbol('-0')

type Slot = Value | typeof NEGATIVE_ZERO

/** Keys keep the order in which they were first put. */
export class Table extends StoredObject {
  private readonly values = new Map<Slot, Value>()
  /** The one list that stands for each list key, by its text. */
  private listKeys: Map<string, List> | null = null

  get extension(): string {
    return 'table'
  }

  get size(): number {
    return this.values.size
  }

  get(key: Value): Value | undefined {
    const slot = this.slotOf(key)
    return slot === undefined ? undefined : this.values.get(slot)
  }

  put(key: Value, value: Value): void {
    let slot = this.slotOf(key)
    if (slot === undefined) {
      slot = key as List
      this.listKeys ??= new Map()
      this.listKeys.set(keyText(slot), slot)
    }
    this.values.set(slot, value)
  }

  remove(key: Value): void {
    const slot = this.slotOf(key)
    if (slot !== undefined) this.values.delete(slot)
    if (isList(key)) this.listKeys?.delete(keyText(key))
  }

  clear(): void {
    this.values.clear()
    this.listKeys = null
  }

  keys(): Value[] {
    return Array.from(this.values.keys(), keyIn)
  }

  allValues(): Value[] {
    return [...this.values.values()]
  }

  pairs(): [key: Value, value: Value][] {
    return Array.from(this.values, ([slot, value]) => [keyIn(slot), value])
  }

  putPairs(pairs: List): this {
    for (const pair of pairs) {
      if (!isList(pair) || pair.length < 2) fail(`expected a two-element list: ${formatValue(pair)}`)
      this.put(pair[0], pair[1])
    }
    return this
  }

  contents(form: TextForm): string {
    return formatValue(this.pairs(), form)
  }

  restore([pairs = []]: List): void {
    this.clear()
    this.putPairs(isList(pairs) ? pairs : [pairs])
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Table) || other.size !== this.size) return false
    return this.pairs().every(([key, value]) => {
      const theirs = other.get(key)
      return theirs !== undefined && equals(value, theirs)
    })
  }

  /** Undefined for a list that is no key yet. */
  private slotOf(key: Value): Slot | undefined {
    if (typeof key === 'number') return key === 0 && 1 / key < 0 ? NEGATIVE_ZERO : key
    return isList(key) ? this.listKeys?.get(keyText(key)) : key
  }
}

function keyIn(slot: Slot): Value {
  return slot === NEGATIVE_ZERO ? -0 : slot
}

function keyText(key: Value): string {
  if (typeof key === 'number') return String(key)
  return isList(key) ? `[${key.map(keyText).join()}]` : formatValue(key, 'export')
}

export function asTable(value: Value): Table {
  return value instanceof Table ? value : fail(`not a table: ${formatValue(value)}`)
}

export function validKey(key: Value): Value {
  if (isValidKey(key)) return key
  return fail(
    `${formatValue(key)} is not a valid table key (a table key may only be a number, a string, true or false, or a list whose items are valid keys)`,
  )
}

function isValidKey(key: Value): boolean {
  return typeof key !== 'object' || (isList(key) && key.every(isValidKey))
}
