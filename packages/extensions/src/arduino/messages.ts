import * as z from 'zod/mini'

export type ArduinoMessage =
  { type: 'ports' | 'close' } | { type: 'open'; port: string } | { type: 'write'; bytes: Uint8Array }

export const arduinoStatus = z.object({
  isOpen: z.boolean(),
  /** The latest under each name. */
  values: z.array(z.tuple([z.string(), z.union([z.string(), z.number()])])),
  /** Records that could not be read, each with the reason, newest first. */
  rejected: z.array(z.array(z.string())),
})
export type ArduinoStatus = z.infer<typeof arduinoStatus>
