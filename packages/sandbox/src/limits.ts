export const MEGABYTE = 1024 * 1024

export interface SandboxLimits {
  /** The most resident memory that the model's process may hold. */
  memoryMb: number
  /** The most that its virtual folder may hold. */
  folderMb: number
  /** How long reading and compiling the model may take. */
  openSeconds: number
  /** How long a model may ignore Halt before its process is ended. */
  haltSeconds: number
}

export const DEFAULT_LIMITS: SandboxLimits = { memoryMb: 768, folderMb: 64, openSeconds: 60, haltSeconds: 20 }
