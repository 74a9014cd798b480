/** The dictionary's page, searching for a name or some words. */
export function dictionaryAddress(query: string): string {
  return query ? `/dictionary?${new URLSearchParams({ q: query })}` : '/dictionary'
}
