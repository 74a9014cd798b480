/** A set of kinds of agent, one bit each: those that may run some code. */
export type KindSet = number

export const Kind = { observer: 1, turtle: 2, patch: 4, link: 8, agent: 14, any: 15 } as const

/** In the order of their bits. */
export const KIND_NAMES = ['observer', 'turtle', 'patch', 'link'] as const
export type KindName = (typeof KIND_NAMES)[number]

/** Reads initials such as `TP`. */
export function parseKinds(initials: string): KindSet {
  return KIND_NAMES.reduce((kinds, name) => (initials.includes(name[0].toUpperCase()) ? kinds | Kind[name] : kinds), 0)
}

export function kindNames(kinds: KindSet): KindName[] {
  return KIND_NAMES.filter((name) => kinds & Kind[name])
}
