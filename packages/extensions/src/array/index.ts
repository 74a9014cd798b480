import {
  command,
  defineExtension,
  equals,
  fail,
  formatValue,
  reporter,
  StoredObject,
  type List,
  type ObjectStore,
  type TextForm,
  type Value,
} from '@bale/engine/extension'

class LogoArray extends StoredObject {
  constructor(
    store: ObjectStore,
    public items: Value[],
  ) {
    super(store)
  }

  get extension(): string {
    return 'array'
  }

  contents(form: TextForm): string {
    return this.items.map((item) => formatValue(item, form)).join(' ')
  }

  restore(contents: List): void {
    this.items = [...contents]
  }

  override equals(other: Value): boolean {
    return other instanceof LogoArray && equals(this.items, other.items)
  }
}

function itemsOf(value: Value): Value[] {
  return value instanceof LogoArray ? value.items : fail(`not an array: ${formatValue(value)}`)
}

function indexIn(items: List, index: number): number {
  const whole = Math.trunc(index)
  if (whole >= 0 && whole < items.length) return whole
  return fail(`${whole + 0} is not a valid index into an array of length ${items.length}`)
}

export default defineExtension({
  name: 'array',
  about: 'Sequences of a fixed length whose items can be changed in place.',
  emptyObject: ({ objects }) => new LogoArray(objects, []),
  primitives: {
    'from-list': reporter(
      { inputs: 'list', returns: 'any', about: "A new array of the list's items." },
      ({ objects }, list: List) => new LogoArray(objects, [...list]),
    ),
    item: reporter(
      { inputs: 'any number', returns: 'any', effect: 'reads', about: 'The item at an index, counted from 0.' },
      (_, array: Value, index: number) => {
        const items = itemsOf(array)
        return items[indexIn(items, index)]
      },
    ),
    set: command(
      { inputs: 'any number any', about: 'Replaces the item at an index.' },
      (_, array: Value, index: number, value: Value) => {
        const items = itemsOf(array)
        items[indexIn(items, index)] = value
      },
    ),
    length: reporter(
      { inputs: 'any', returns: 'number', effect: 'reads', about: 'How many items the array has.' },
      (_, array: Value) => itemsOf(array).length,
    ),
    'to-list': reporter(
      { inputs: 'any', returns: 'list', effect: 'reads', about: "A list of the array's items." },
      (_, array: Value) => itemsOf(array).slice(),
    ),
  },
})
