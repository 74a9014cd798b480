import { DEFAULT_LIMITS, type SandboxLimits } from '@bale/sandbox'
import { DEFAULT_WORKER_SETTINGS, type WorkerSettings } from './experiments/settings.ts'
import type { MailSettings } from './accounts/mail.ts'

export interface Settings extends MailSettings {
  /** 0 takes any free port. */
  port: number
  /** The address to listen on. */
  listen: string
  /** The address that browsers use, when a proxy stands in front of the server. */
  publicUrl?: string
  /** A folder of models to offer. */
  library?: string
  maxRooms: number
  maxStudents: number
  maxUploadMb: number
  /** The most that a room's log and its recording may take, compressed. */
  maxLogMb: number
  maxRecordingMb: number
  /** How long a seat is kept for a dropped connection. */
  graceSeconds: number
  /** How long a room stays open with nobody in it. */
  emptyRoomMinutes: number
  /** How many uploads this server compiles and pictures at once. With 0 it leaves that to other servers. */
  previewWorkers: number
  sandbox: SandboxLimits
  experiments: WorkerSettings
}

export const DEFAULT_SETTINGS: Settings = {
  port: 9173,
  listen: '0.0.0.0',
  maxRooms: 40,
  maxStudents: 1000,
  maxUploadMb: 32,
  maxLogMb: 32,
  maxRecordingMb: 256,
  graceSeconds: 120,
  emptyRoomMinutes: 120,
  previewWorkers: 1,
  sandbox: DEFAULT_LIMITS,
  experiments: DEFAULT_WORKER_SETTINGS,
}
