/** The channel between extensions in the sandbox and their devices in one of the teacher's consoles. */

/** A socket takes less than twice this at once. */
export const DEVICE_PART_BYTES = 256 * 1024
export const MAX_DEVICE_JSON_LENGTH = 100_000
export const MOST_DEVICES = 32

export interface DeviceCall {
  device: string
  message: { type: string }
  /** On the sandbox's clock, in milliseconds, so that a rhythm outlives the batching. */
  at: number
  /** Present if the model waits for an answer. */
  request?: number
}

/** What a device shows under a key, until it is withdrawn with null. */
export interface DeviceDisplay {
  device: string
  key: string
  message: { type: string } | null
}

export interface DeviceBatch {
  page: number
  calls: DeviceCall[]
  displays: DeviceDisplay[]
  /** Requests that the model no longer waits for. */
  cancelled: number[]
}
