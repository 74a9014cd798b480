/** How a REST route is described, once, for the server, the pages and the OpenAPI document. */
import type * as z from 'zod'

export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** With `:name` for each of `params`. A last `*` stands for the param `path`, which may hold slashes. */
  path: string
  summary: string
  /** The least that a caller must be. `host` holds a room's secret. The route may ask for more, such as ownership. */
  access: 'anyone' | 'user' | 'admin' | 'host'
  params?: z.ZodObject
  query?: z.ZodObject
  /** Sent as JSON. */
  body?: z.ZodType
  /** Sent as `multipart/form-data`. An array is a repeated field. */
  form?: z.ZodObject
  /** JSON, or a file to download. Without one, the status is 204. */
  reply?: z.ZodType | 'file'
  /** In place of 200. */
  status?: 201 | 202
}

type Part = 'params' | 'query' | 'body' | 'form'

/** What a caller gives: only the parts that the endpoint has. */
export type RequestOf<E extends Endpoint> = { [P in keyof E & Part]: z.input<E[P]> }

/** The same, checked and with its defaults. */
export type CheckedRequestOf<E extends Endpoint> = { [P in keyof E & Part]: z.output<E[P]> }

export type ReplyOf<E extends Endpoint> = E extends { reply: z.ZodType } ? z.output<E['reply']> : void

type AddressParts<E extends Endpoint> = (E extends { params: z.ZodObject }
  ? { params: z.output<E['params']> }
  : { params?: undefined }) &
  (E extends { query: z.ZodObject } ? { query?: Partial<z.output<E['query']>> } : { query?: undefined })

type Values = Record<string, string | number | boolean | undefined>

/** The address of a request, such as `urlOf(api.model, { params: { id } })`. */
export function urlOf<E extends Endpoint>(endpoint: E, parts?: AddressParts<E>): string {
  const { params = {}, query = {} } = (parts ?? {}) as { params?: Values; query?: Values }
  const path = endpoint.path.replace(/:(\w+)|\*$/g, (_, name: string | undefined) =>
    name ? encodeURIComponent(params[name] ?? '') : String(params.path).split('/').map(encodeURIComponent).join('/'),
  )
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  )
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path
}
