import type { IncomingHttpHeaders } from 'node:http'

/** Whether a browser sent this on behalf of another site's page. Programs send neither header, and pass. */
export function isCrossSite(headers: IncomingHttpHeaders, publicUrl?: string): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers
  // Browsers send this only over HTTPS and to localhost.
  if (site !== undefined) return site !== 'same-origin' && site !== 'none'
  if (origin === undefined) return false
  if (!URL.canParse(origin)) return true
  return new URL(origin).host !== host && (publicUrl === undefined || new URL(publicUrl).origin !== origin)
}
