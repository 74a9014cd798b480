/** Pages, HTTP routes and their replies. Request bodies are in `schemas.ts`. */

/** Addresses of pages. The host secret rides in the fragment, which browsers never send or log. */
export const pages = {
  home: '/',
  console: (code: string, secret: string): string => `/host/${code}#${secret}`,
  /** The student page. Without a code it asks for one. */
  join: (code = ''): string => `/join/${code}`,
}

/** Routes marked "teacher" need the header `Authorization: Bearer SECRET`. Every failure replies with `ApiError`. */
export const routes = {
  /** GET: `ModelListing`. */
  models: '/api/models',
  /** POST an `OpenRoomRequest`: `OpenedRoom`. */
  rooms: '/api/rooms',
  /** POST a model or a zip of its folder, as `application/octet-stream`: `OpenedRoom`. */
  upload: (fileName: string): string => `/api/rooms/upload?name=${encodeURIComponent(fileName)}`,
  /** GET: `RoomSummary`. DELETE (teacher) closes the room. */
  room: (code: string): string => `/api/rooms/${code}`,
  /** GET (teacher): `Draft`. PUT (teacher) an `EditRequest`: `EditReply`. */
  draft: (code: string): string => `/api/rooms/${code}/draft`,
  /** POST (teacher) `{ commands }`: a PNG of the draft's view after those commands, run apart from the room. */
  preview: (code: string): string => `/api/rooms/${code}/preview`,
  /** GET (teacher): `FileEntry[]`. */
  files: (code: string): string => `/api/rooms/${code}/files`,
  /** GET, PUT as `application/octet-stream`, and DELETE (teacher). */
  file: (code: string, path: string): string =>
    `/api/rooms/${code}/files/${path.split('/').map(encodeURIComponent).join('/')}`,
}

/** Codes have no vowels, so they spell nothing, and no characters that look alike on a projector. */
export const JOIN_CODE_ALPHABET = 'BCDFGHJKMNPQRSTVWXZ23456789'
export const JOIN_CODE_LENGTH = 6

/** Forgives case, spaces and hyphens in a typed code. */
export function normalizeJoinCode(typed: string): string {
  return typed.toUpperCase().replace(/[\s-]/g, '')
}

export function isJoinCode(code: string): boolean {
  return code.length === JOIN_CODE_LENGTH && code.split('').every((character) => JOIN_CODE_ALPHABET.includes(character))
}

export interface ListedModel {
  source: 'sample' | 'library'
  /** Relative to the samples or the library, with forward slashes. */
  path: string
  title: string
  /** The first sentences of the Info tab, as plain text; may be empty. */
  summary: string
  /** True if it has a client interface for students. */
  activity: boolean
}

export interface ModelListing {
  samples: ListedModel[]
  /** Empty unless the server was started with `--library`. */
  library: ListedModel[]
}

export interface OpenedRoom {
  code: string
  secret: string
}

/** What anyone who has the code may know. */
export interface RoomSummary {
  code: string
  title: string
  activity: boolean
}

export interface FileEntry {
  path: string
  size: number
}

export interface Diagnostic {
  message: string
  /** Where the code is: `Code`, the name of an included file, or a widget's description. */
  source: string
  /** Counted from 1. */
  line: number
  column: number
  /** How many characters to underline. */
  length: number
  /** The text of that line. */
  excerpt: string
}

export type ApiErrorCode =
  | 'bad-request'
  | 'not-found'
  | 'unauthorized'
  | 'forbidden'
  | 'conflict'
  | 'too-large'
  | 'too-many-requests'
  | 'server-full'
  | 'unavailable'
  | 'not-a-model'
  | 'compile-error'
  | 'model-failed'
  | 'internal'

export interface ApiError {
  error: ApiErrorCode
  /** Fit to show as it is. */
  message: string
  /** With `compile-error`. */
  diagnostic?: Diagnostic
}
