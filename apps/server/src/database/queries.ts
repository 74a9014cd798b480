export interface Paging {
  page: number
  perPage: number
}

export function offsetOf({ page, perPage }: Paging): number {
  return (page - 1) * perPage
}

/** Text that stands for itself in a LIKE pattern. */
export function likeLiteral(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&')
}

/** Postgres stores no NUL, and in JSON no half of a surrogate pair. For text that came out of a model. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\uFFFD')
}
