import type { Figure, NamedFigure } from './types.ts'

/** The Modeler's words, which differ from the files'. */
export const FIGURE_NOUNS: Record<Figure['type'], string> = {
  stock: 'stock',
  converter: 'variable',
  reservoir: 'cloud',
  rate: 'flow',
  binding: 'link',
}

/** Such as `flow "births" of the diagram`. */
export function describeFigure({ type, name }: NamedFigure): string {
  return `${FIGURE_NOUNS[type]} "${name}" of the diagram`
}
