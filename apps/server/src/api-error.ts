import type { ApiError, ApiErrorCode } from '@bale/protocol'
import { FolderError, OpenError } from '@bale/sandbox'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import * as z from 'zod'
import { rootCause } from './database/database.ts'

const STATUS: Record<ApiErrorCode, number> = {
  'bad-request': 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'not-a-model': 422,
  'compile-error': 422,
  'model-failed': 422,
  'too-many-requests': 429,
  internal: 500,
  'server-full': 503,
  unavailable: 503,
}

/** A refusal whose message is fit to show a user. */
export class RequestError extends Error {
  constructor(
    readonly reason: ApiErrorCode,
    message: string,
  ) {
    super(message)
  }
}

export function describeInvalid(error: z.ZodError): string {
  const [{ path, message }] = error.issues
  return path.length > 0 ? `${path.join('.')}: ${message}` : message
}

export function replyWithError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const body = describe(error, request)
  if (body.error === 'internal') request.log.error(rootCause(error))
  void reply.status(STATUS[body.error]).send(body)
}

function describe(error: FastifyError, request: FastifyRequest): ApiError {
  if (error instanceof RequestError || error instanceof FolderError) {
    return { error: error.reason, message: error.message }
  }
  if (error instanceof OpenError) return error.failure
  if (error instanceof z.ZodError) return { error: 'bad-request', message: describeInvalid(error) }
  if (error.statusCode === 413) {
    const megabytes = Math.round(request.routeOptions.bodyLimit / 2 ** 20)
    return { error: 'too-large', message: `That is larger than the ${megabytes} MB that the server accepts.` }
  }
  if (error.statusCode && error.statusCode < 500) return { error: 'bad-request', message: error.message }
  return { error: 'internal', message: 'Something went wrong in the server. Its log has the details.' }
}
