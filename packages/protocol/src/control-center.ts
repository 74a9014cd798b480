/** What a teacher decides about a room, apart from its model: the door, the log and the recording. */
import type { RoomSummary } from './http.ts'

/** Routes marked "teacher" need the room's secret. They still answer for a while after the room has closed. */
export const controlRoutes = {
  /** POST a `MyRoomsRequest`: `MyRoom[]`, newest first. */
  myRooms: '/api/rooms/mine',
  /** GET (teacher): the log, as a file to save. */
  log: (code: string, format: LogFormat, pseudonyms = false): string =>
    `/api/rooms/${code}/log?format=${format}&pseudonyms=${pseudonyms}`,
  /** GET (teacher): `RecordingIndex`. DELETE (teacher) erases the recording. */
  recording: (code: string): string => `/api/rooms/${code}/recording`,
  /** GET (teacher): text for `parseSegment`. */
  segment: (code: string, index: number): string => `/api/rooms/${code}/recording/${index}`,
}

export interface MyRoom extends RoomSummary {
  secret: string
  /** In milliseconds since 1970. */
  openedAt: number
  /** A closed room is listed for as long as its log or recording is kept. */
  open: boolean
  students: number
  hasLog: boolean
  hasRecording: boolean
}

/** NetLogo's eight loggers, and what students do. */
export const LOGGERS = [
  'globals',
  'greens',
  'code',
  'widgets',
  'buttons',
  'speed',
  'turtles',
  'links',
  'students',
] as const
export type Logger = (typeof LOGGERS)[number]

export const LOG_FORMATS = ['xml', 'jsonl', 'csv'] as const
export type LogFormat = (typeof LOG_FORMATS)[number]

export interface LogState {
  /** Empty while logging is off. */
  loggers: Logger[]
  events: number
  /** Logging has switched itself off, at its size limit. */
  full: boolean
}

export interface RecordingState {
  on: boolean
  seconds: number
  /** Recording has switched itself off, at its size limit. */
  full: boolean
}

/** The part of the console that the server decides. */
export interface RoomControls {
  /** No new student may join. Those who hold a seat can still come back. */
  locked: boolean
  /** Students' actions are refused. */
  inputPaused: boolean
  log: LogState
  recording: RecordingState
  /** The database is away: the class goes on, but a restart would lose what has happened since. */
  unsaved: boolean
}

/** What students are told about the room. */
export interface RoomNotices {
  inputPaused: boolean
  logged: boolean
  recorded: boolean
}

/** One line of a log in JSON Lines. The fields are those of the manual's XML. */
export interface LogEvent {
  /** In milliseconds since 1970. */
  timestamp: number
  logger: Logger
  type: string
  student?: string
  action?: string
  name?: string
  /** Anything but a number, a boolean or a string is written as `show` would. */
  value?: number | boolean | string
  min?: number
  max?: number
  inc?: number
  breed?: string
  code?: string
  agentType?: string
  errorMessage?: string
  releaseType?: 'once' | 'user' | 'code'
}
