import type { BreedDeclaration } from '../tree.ts'

/** The names that a breed defines, each with the unbreeded primitive whose syntax and behaviour it has. */
export function derivedNames({
  kind,
  plural,
  singular,
  directed,
}: BreedDeclaration): [name: string, primitive: string][] {
  if (kind === 'turtle') {
    return [
      [plural, 'turtles'],
      [singular, 'turtle'],
      [`is-${singular}?`, 'is-turtle?'],
      [`create-${plural}`, 'create-turtles'],
      [`create-ordered-${plural}`, 'create-ordered-turtles'],
      [`hatch-${plural}`, 'hatch'],
      [`sprout-${plural}`, 'sprout'],
      [`${plural}-here`, 'turtles-here'],
      [`${plural}-at`, 'turtles-at'],
      [`${plural}-on`, 'turtles-on'],
    ]
  }
  const creators = (directed ? ['to', 'from'] : ['with']).flatMap((way) => [
    `create-link-${way}`,
    `create-links-${way}`,
  ])
  return [...LINK_PRIMITIVES, ...creators].map((primitive) => [
    primitive.replace(/links?/, (word) => (word === 'links' ? plural : singular)),
    primitive,
  ])
}

const LINK_PRIMITIVES = [
  'links',
  'link',
  'is-link?',
  'my-links',
  'my-in-links',
  'my-out-links',
  'link-with',
  'in-link-from',
  'out-link-to',
  'link-neighbor?',
  'in-link-neighbor?',
  'out-link-neighbor?',
  'link-neighbors',
  'in-link-neighbors',
  'out-link-neighbors',
]
