export { byName, chapters, extensionEntry, type Chapter, type Entry } from './entries.ts'
export { search } from './search.ts'
export type { Example } from './writing.ts'
