import { pages } from '@bale/protocol'

/** Loads the home page afresh, so that nothing private stays in memory for the next person at this computer. */
export function leaveAccount(): void {
  location.assign(pages.home)
}
