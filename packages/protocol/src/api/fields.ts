/** The small schemas that requests and replies are made of. */
import * as z from 'zod'

export const API_LIMITS = {
  nameLength: 80,
  titleLength: 200,
  descriptionLength: 10_000,
  messageLength: 2000,
  commentLength: 10_000,
  tagLength: 40,
  tagsOnModel: 30,
  shortestPassword: 8,
  longestPassword: 200,
  filesInVersion: 1000,
  attachmentsOnModel: 100,
  previewMb: 4,
  largestPage: 100,
} as const

/** Several lines. Postgres cannot store a NUL. */
export function text(what: string, most: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(most, `${what} can have at most ${most} characters.`)
    .regex(/^[^\0]*$/, `${what} cannot hold a NUL character.`)
}

/** One line that is not empty. */
export function line(what: string, most: number): z.ZodString {
  return text(what, most)
    .min(1, `${what} cannot be empty.`)
    .regex(/^\P{Cc}*$/u, `${what} cannot hold line breaks or control characters.`)
}

/** A number that may come as text, in an address or a form. */
export function whole(least: number, most = 2 ** 31 - 1): z.ZodCoercedNumber<number> {
  return z.coerce.number<number>().int().min(least).max(most)
}

/** A boolean that may come as text. */
export const flag = z.union([z.boolean(), z.stringbool()])

export const id = line('An id', 200)
export const idParams = z.object({ id })
export const created = z.object({ id: z.string() })
export const time = z.iso.datetime()

/** A browser's `File`, or on the server a part of a form. The name may be a path with slashes. */
export interface FormFile {
  readonly name: string
  readonly size: number
}

export const formFile = z
  .custom<FormFile>((value) => typeof value === 'object' && value !== null, 'Choose a file.')
  .meta({ type: 'string', format: 'binary' })

export const paging = z.object({
  page: whole(1, 100_000).default(1),
  perPage: whole(1, API_LIMITS.largestPage).default(24),
})

/** `total` counts the matches on all pages. */
export const pageInfo = z.object({ total: z.int(), page: z.int(), perPage: z.int() })

export const person = z.object({ id: z.string(), name: z.string() })
export type Person = z.infer<typeof person>
