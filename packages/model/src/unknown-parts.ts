import type { Model, ModelFormat, UnknownPart } from './model.ts'

const PLACES: UnknownPart['place'][] = ['widgets', 'clientWidgets', 'sections']

export function unknownTexts(model: Model, format: ModelFormat, place: UnknownPart['place']): string[] {
  const parts = model.unknownParts ?? []
  return parts.filter((part) => part.format === format && part.place === place).map((part) => part.text)
}

/** The same order whichever format they were read from. */
export function sortedUnknownParts(parts: UnknownPart[]): UnknownPart[] {
  const rankOf = (part: UnknownPart): number => PLACES.indexOf(part.place) * 2 + (part.format === 'nlogo' ? 0 : 1)
  return parts.toSorted((a, b) => rankOf(a) - rankOf(b))
}
