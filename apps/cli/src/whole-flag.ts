export class UsageError extends Error {}

/** Gives a flag's value, or undefined if it is absent. @throws UsageError */
export type WholeFlag = (name: string, least: number, most?: number) => number | undefined

/** Reads whole numbers from parsed flags. */
export function wholeFlagsOf(flags: Record<string, unknown>): WholeFlag {
  return (name, least, most = 1_000_000) => {
    const text = flags[name]
    if (typeof text !== 'string') return undefined
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new UsageError(`--${name} takes a whole number from ${least} to ${most}, not "${text}".`)
  }
}
