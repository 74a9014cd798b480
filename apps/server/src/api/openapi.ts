import type { Endpoint } from '@bale/protocol/api'
import * as z from 'zod'
import { SESSION_COOKIE } from '../accounts/credentials.ts'
import type { Router } from './router.ts'

const apiError = z.object({ error: z.string(), message: z.string().describe('Fit to show as it is.') })

const OPENAPI = {
  method: 'GET',
  path: '/api/openapi.json',
  summary: 'This document.',
  access: 'anyone',
  reply: z.looseObject({}),
} as const satisfies Endpoint

const SIGNED_IN = [{ session: [] }, { token: [] }]
const SECURITY: Record<Endpoint['access'], object[]> = {
  anyone: [{}, ...SIGNED_IN],
  user: SIGNED_IN,
  admin: SIGNED_IN,
  host: [{ roomSecret: [] }],
}

/** Describes every endpoint of the router, from the schemas that check its requests. */
export function addOpenApi(router: Router): void {
  let document: Record<string, unknown> | undefined
  router.add(OPENAPI, async () => (document ??= describeApi(router.endpoints)))
}

function describeApi(endpoints: Endpoint[]): Record<string, unknown> {
  const paths: Record<string, Record<string, object>> = {}
  for (const endpoint of endpoints) {
    const path = endpoint.path.replace(/\*$/, ':path').replace(/:(\w+)/g, '{$1}')
    paths[path] = { ...paths[path], [endpoint.method.toLowerCase()]: describeOperation(endpoint) }
  }
  const securitySchemes = {
    session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
    token: { type: 'http', scheme: 'bearer', description: 'An API token.' },
    roomSecret: { type: 'http', scheme: 'bearer', description: 'The secret of a room’s host link.' },
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Bale', version: '1' },
    paths,
    components: { securitySchemes, schemas: { ApiError: jsonSchema(apiError, 'output') } },
  }
}

function describeOperation({ summary, access, params, query, body, form, reply, status }: Endpoint): object {
  const sent = body ?? form
  const sentType = body ? 'application/json' : 'multipart/form-data'
  const failure = { 'application/json': { schema: { $ref: '#/components/schemas/ApiError' } } }
  return {
    summary: access === 'admin' ? `${summary} For the site’s admins.` : summary,
    security: SECURITY[access],
    parameters: [...parameters(params, 'path'), ...parameters(query, 'query')],
    requestBody: sent && { required: true, content: { [sentType]: { schema: jsonSchema(sent, 'input') } } },
    responses: {
      [status ?? (reply ? 200 : 204)]: { description: 'Success', content: reply && replyContent(reply) },
      default: { description: 'A refusal', content: failure },
    },
  }
}

function replyContent(reply: z.ZodType | 'file'): object {
  if (reply === 'file') return { 'application/octet-stream': {} }
  return { 'application/json': { schema: jsonSchema(reply, 'output') } }
}

function parameters(schema: z.ZodObject | undefined, place: 'path' | 'query'): object[] {
  const { properties = {}, required = [] } = schema ? jsonSchema(schema, 'input') : {}
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: property,
  }))
}

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.JSONSchema {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io, unrepresentable: 'any' })
  return described
}
