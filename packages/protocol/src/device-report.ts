import * as z from 'zod'
import { DEVICE_PART_BYTES, MAX_DEVICE_JSON_LENGTH } from './devices.ts'

/** The server never parses it. The extension that reads it checks its shape. */
const json = z.string().max(MAX_DEVICE_JSON_LENGTH)
const device = z.string().max(40)
const request = z.int().nonnegative()

export const deviceReportSchema = z.discriminatedUnion('type', [
  /** The page has dealt with one batch. */
  z.object({ type: z.literal('caught-up') }),
  /** While `holdsHardware`, no other console takes the devices over. */
  z.object({ type: z.literal('status'), device, json, holdsHardware: z.boolean() }),
  /** The teacher has closed what was shown under this key. */
  z.object({ type: z.literal('dismiss'), device, key: z.string().max(MAX_DEVICE_JSON_LENGTH) }),
  /** Some of the bytes of the answer that follows. */
  z.object({
    type: z.literal('part'),
    request,
    bytes: z.instanceof(Uint8Array).refine(({ length }) => length <= DEVICE_PART_BYTES),
  }),
  z.object({ type: z.literal('answer'), request, json }),
  z.object({ type: z.literal('failure'), request, message: z.string().max(1000) }),
])
export type DeviceReport = z.infer<typeof deviceReportSchema>
