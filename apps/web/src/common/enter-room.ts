import { type OpenedRoom, pages } from '@bale/protocol'

/** Goes to a room's console. It resolves only if the Back button returns here, so that a wait shows until then. */
export function enterRoom({ code, secret }: OpenedRoom): Promise<void> {
  location.assign(pages.console(code, secret))
  return new Promise((resolve) => window.addEventListener('pageshow', () => resolve(), { once: true }))
}
