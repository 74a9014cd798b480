import type { Transfer } from './editing.ts'

/**
 * POST (teacher). An import sends its file as `application/octet-stream`, and an export answers with one.
 * `name` is the imported file's, for messages, or that of the plot to export.
 */
export function transferRoute(code: string, what: Transfer, name: string): string {
  return `/api/rooms/${code}/transfers/${what}?name=${encodeURIComponent(name)}`
}
