/**
 * Which of `paths` a model means by `wanted`. Models are written on Windows and macOS,
 * where letter case, the kind of slash and the form of accents make no difference. An exact match wins.
 */
export function findPath(paths: Iterable<string>, wanted: string): string | undefined {
  const candidates = [...paths]
  if (candidates.includes(wanted)) return wanted
  const looseWanted = loosely(wanted)
  return candidates.toSorted().find((path) => loosely(path) === looseWanted)
}

function loosely(path: string): string {
  const parts = path.normalize('NFC').toLowerCase().split(/[\\/]/)
  return parts.filter((part) => part !== '.').join('/')
}
