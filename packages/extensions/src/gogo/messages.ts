import * as z from 'zod/mini'

export const REPORT_BYTES = 64

/** `wanted` makes the console offer to connect a board. */
export type GogoMessage = { type: 'wanted' } | { type: 'write'; bytes: Uint8Array }

export const gogoStatus = z.object({
  boards: z.int().check(z.gte(0)),
  /** The latest input report. */
  report: z.array(z.int().check(z.gte(0), z.lte(255))).check(z.maxLength(REPORT_BYTES)),
})
export type GogoStatus = z.infer<typeof gogoStatus>
