import { ModelFileError } from './errors.ts'

const MEGABYTE = 1024 * 1024

/** Past one of these a file is refused at once. Each is far above any model in NetLogo's library. */
export const fileLimits = {
  /** One model file, or a zip as it is stored. */
  fileBytes: 64 * MEGABYTE,
  /** Everything in a zip, unpacked. */
  unpackedBytes: 256 * MEGABYTE,
  zipEntries: 5000,
  /** Lists within lists in a chooser, and elements within elements in XML. */
  nesting: 100,
} as const

export function describeSize(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`
}

export function checkFileSize(bytes: number): void {
  if (bytes <= fileLimits.fileBytes) return
  throw new ModelFileError(
    `The file is ${describeSize(bytes)}, and the limit is ${describeSize(fileLimits.fileBytes)}.`,
  )
}
