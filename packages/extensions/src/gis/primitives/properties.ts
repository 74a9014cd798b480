import {
  command,
  formatValue,
  javaDoubleText,
  reporter,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Value,
} from '@bale/engine/extension'
import type { Property, PropertyValue } from '../formats/vector-data.ts'
import type { GisContext, GisState } from '../state.ts'
import { asDataset, asFeature, refuse, type VectorFeature } from '../values.ts'

type Test = (value: PropertyValue) => boolean
type Bound = number | string

const TYPE_NAMES: Record<Property['type'], string> = {
  number: 'a number',
  string: 'a string',
  boolean: 'true or false',
}

function ofPropertyType({ name, type }: Property, value: Value): PropertyValue {
  return typeof value === type
    ? (value as PropertyValue)
    : refuse(value, `${TYPE_NAMES[type]} for the property ${name}`)
}

/** A `*` stands for any run of characters. Case matters. */
function wildcardTest(pattern: string): (text: string) => boolean {
  const [start, ...middle] = pattern.split('*')
  const end = middle.pop()
  if (end === undefined) return (text) => text === pattern
  return (text) => {
    let at = start.length
    for (const piece of middle) {
      const found = text.indexOf(piece, at)
      if (found < 0) return false
      at = found + piece.length
    }
    return text.startsWith(start) && text.endsWith(end) && at + end.length <= text.length
  }
}

/** Text matches a number as NetLogo or as Java would write it. */
function matchTest(wanted: Value): Test {
  if (typeof wanted !== 'string') return (value) => value === wanted
  const matches = wildcardTest(wanted)
  return (value) => {
    if (typeof value === 'number') return matches(formatValue(value)) || matches(javaDoubleText(value))
    return value !== null && matches(String(value))
  }
}

function search<Result>(
  context: GisContext,
  source: Value,
  name: string,
  pick: (features: VectorFeature[], place: number) => Result,
): Result {
  const dataset = asDataset(source)
  context.poll(dataset.features.length)
  return pick(dataset.features, dataset.placeOf(name))
}

/** Strictly between the bounds, of which either may be missing. */
function findBetween(context: GisContext, source: Value, name: string, low: Bound | null, high: Bound | null): Value {
  return search(context, source, name, (features, place) => {
    const property = asDataset(source).properties[place]
    for (const bound of [low, high]) if (bound !== null) ofPropertyType(property, bound)
    return features.filter(({ values }) => {
      const value = values[place] as Bound
      return typeof value === property.type && (low === null || value > low) && (high === null || value < high)
    })
  })
}

function extreme(beats: (value: Bound, best: Bound) => boolean, about: string): ExtensionPrimitive<GisState> {
  return reporter({ inputs: 'any string', returns: 'any', about }, (context, source: Value, name: string) =>
    search(context, source, name, (features, place) => {
      const values = features.map((feature) => feature.values[place] as Bound | null)
      return values.reduce(
        (best, value) => (value !== null && (best === null || beats(value, best)) ? value : best),
        null,
      )
    }),
  )
}

const FIND_BY_BOUND = { inputs: 'any string number|string', returns: 'list' }

export const propertyPrimitives: ExtensionPrimitives<GisState> = {
  'property-names': reporter(
    { inputs: 'any', returns: 'list', effect: 'reads', about: "The names of a dataset's properties, in upper case." },
    (_, dataset: Value) => asDataset(dataset).properties.map(({ name }) => name),
  ),
  'property-value': reporter(
    { inputs: 'any string', returns: 'any', effect: 'reads', about: 'The value of a property for a feature.' },
    (_, value: Value, name: string) => {
      const feature = asFeature(value)
      return feature.values[feature.dataset.placeOf(name)]
    },
  ),
  'set-property-value': command(
    { inputs: 'any string any', about: "Gives a feature a new value, of the property's type." },
    (_, target: Value, name: string, value: Value) => {
      const { dataset, values } = asFeature(target)
      const place = dataset.placeOf(name)
      values[place] = ofPropertyType(dataset.properties[place], value)
    },
  ),
  'find-features': reporter(
    {
      inputs: 'any string any',
      returns: 'list',
      about: 'The features whose property has this value. In text, * stands for anything.',
    },
    (context, source: Value, name: string, wanted: Value) => {
      const test = matchTest(wanted)
      return search(context, source, name, (features, place) => features.filter(({ values }) => test(values[place])))
    },
  ),
  'find-one-feature': reporter(
    {
      inputs: 'any string any',
      returns: 'any',
      about: 'The first feature that gis:find-features would give, or nobody.',
    },
    (context, source: Value, name: string, wanted: Value) => {
      const test = matchTest(wanted)
      return search(
        context,
        source,
        name,
        (features, place) => features.find(({ values }) => test(values[place])) ?? null,
      )
    },
  ),
  'find-less-than': reporter(
    { ...FIND_BY_BOUND, about: 'The features whose property is below this value.' },
    (context, source: Value, name: string, high: Bound) => findBetween(context, source, name, null, high),
  ),
  'find-greater-than': reporter(
    { ...FIND_BY_BOUND, about: 'The features whose property is above this value.' },
    (context, source: Value, name: string, low: Bound) => findBetween(context, source, name, low, null),
  ),
  'find-range': reporter(
    {
      inputs: 'any string number|string number|string',
      returns: 'list',
      about: 'The features whose property is strictly between these values.',
    },
    findBetween,
  ),
  'property-minimum': extreme(
    (value, best) => value < best,
    "The lowest value of a property among a dataset's features.",
  ),
  'property-maximum': extreme(
    (value, best) => value > best,
    "The highest value of a property among a dataset's features.",
  ),
}
