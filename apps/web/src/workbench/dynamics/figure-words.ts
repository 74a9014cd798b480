import { type Figure, FIGURE_NOUNS } from '@bale/model'

/** Such as `Stock`. */
export function kindOf(type: Figure['type']): string {
  return FIGURE_NOUNS[type].replace(/^./, (letter) => letter.toUpperCase())
}

/** Such as `Stock sheep`, or `Link from sheep to births`. */
export function titleOf(figure: Figure, figures: Figure[]): string {
  if (figure.type === 'binding') return `Link from ${nameOf(figures[figure.from])} to ${nameOf(figures[figure.to])}`
  if (figure.type !== 'reservoir') return `${kindOf(figure.type)} ${figure.name || 'without a name'}`
  const flow = figures.find(
    (other) => other.type === 'rate' && [figures[other.from], figures[other.to]].includes(figure),
  )
  return flow ? `Cloud of ${nameOf(flow)}` : 'Cloud'
}

export function nameOf(figure: Figure): string {
  return ('name' in figure && figure.name) || `an unnamed ${FIGURE_NOUNS[figure.type]}`
}
