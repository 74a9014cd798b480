import type { ViewSubject } from '@bale/protocol'

const PERSPECTIVES = [
  { mode: 'watch', label: 'Watch' },
  { mode: 'follow', label: 'Follow' },
  { mode: 'ride', label: 'Ride' },
] as const

/** Any agent can be watched, but only a turtle followed or ridden. */
export function perspectivesOn({ kind }: ViewSubject): readonly (typeof PERSPECTIVES)[number][] {
  return kind === 'turtle' ? PERSPECTIVES : PERSPECTIVES.slice(0, 1)
}
