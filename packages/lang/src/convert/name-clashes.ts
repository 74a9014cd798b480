import { primitives } from '../syntax/primitives.ts'
import { namesOfBreed, type Breed, type Vocabulary } from './vocabulary.ts'

/** Primitives by the release that brought them. */
const NEW_PRIMITIVES: [release: string, names: string[]][] = [
  ['5.0-PREVIEW', ['clear-ticks', 'error', 'setup-plots', 'sort-on', 'update-plots']],
  ['6.0-BETA2', ['range']],
  ['6.0.2', ['insert-item', 'set-plot-background-color']],
  ['6.1', ['up-to-n-of']],
  ['6.4-PREVIEW', ['who-are-not']],
]

type IsOlderThan = (release: string) => boolean

/** The primitives that did not exist when the model was saved. */
export function laterPrimitives(isOlderThan: IsOlderThan): string[] {
  return NEW_PRIMITIVES.flatMap(([release, names]) => (isOlderThan(release) ? names : []))
}

/** New names for those of the model's own that have since become primitives. */
export function findRenames(vocabulary: Vocabulary, isOlderThan: IsOlderThan): Map<string, string> {
  const later = new Set(laterPrimitives(isOlderThan))
  const isBefore6 = isOlderThan('6.0-PREVIEW')
  // The model compiled in its day, so a name that it declares was no primitive then.
  const clashes = (name: string): boolean => (isBefore6 ? primitives.has(name) : later.has(name))

  const names = [...vocabulary.declared].filter(clashes)
  // An included file that is not at hand may declare the name.
  if (isBefore6 && !vocabulary.isComplete) names.push(...later)
  const renames = new Map(names.map((name) => [name, vocabulary.freeName(name)]))
  for (const breed of vocabulary.breeds) {
    for (const [from, to] of renamesOfBreed(breed, vocabulary, clashes)) renames.set(from, to)
  }
  return renames
}

/** A breed is renamed when one of its names clashes, as `breed [strings string]` does with `is-string?`. */
function renamesOfBreed(breed: Breed, vocabulary: Vocabulary, clashes: (name: string) => boolean): [string, string][] {
  const oldNames = namesOfBreed(breed).map(([name]) => name)
  const renamed = { ...breed }
  for (const number of ['plural', 'singular'] as const) {
    const newName = vocabulary.freeName(breed[number])
    const affected = namesOfBreed({ ...breed, [number]: newName })
    if (oldNames.some((name, index) => name !== affected[index][0] && clashes(name))) renamed[number] = newName
  }
  const pairs = namesOfBreed(renamed).map(([name], index): [string, string] => [oldNames[index], name])
  pairs.push([`${breed.plural}-own`, `${renamed.plural}-own`])
  // A derived name that is a primitive keeps the primitive's meaning.
  const keepsMeaning = (name: string): boolean =>
    primitives.has(name) && name !== breed.plural && name !== breed.singular
  return pairs.filter(([from, to]) => from !== to && !keepsMeaning(from))
}
