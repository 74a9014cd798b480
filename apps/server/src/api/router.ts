import type { CheckedRequestOf, Endpoint, ReplyOf } from '@bale/protocol/api'
import cookie from '@fastify/cookie'
import multipart from '@fastify/multipart'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { bearerOf, identify } from '../accounts/credentials.ts'
import type { User } from '../accounts/schema.ts'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { AddressLimit, type Rate } from '../rate-limit.ts'
import type { Settings } from '../settings.ts'
import { isCrossSite } from './cross-site.ts'
import { type Download, sendDownload } from './download.ts'
import { readForm } from './form.ts'

/** These are for each account, so a class behind one address never meets them. */
const UPLOAD_RATE: Rate = { burst: 200, perSecond: 1 }
const CHANGE_RATE: Rate = { burst: 1000, perSecond: 5 }

export type Call<E extends Endpoint> = CheckedRequestOf<E> & {
  user: E['access'] extends 'user' | 'admin' ? User : User | null
  request: FastifyRequest
  reply: FastifyReply
}

export type Handler<E extends Endpoint> = (
  call: Call<E>,
) => Promise<E extends { reply: 'file' } ? Download : ReplyOf<E>>

/** Turns an endpoint's description into a route: its guards, the checking of its input, and its OpenAPI entry. */
export class Router {
  readonly endpoints: Endpoint[] = []
  private readonly uploads = new AddressLimit(UPLOAD_RATE)
  private readonly changes = new AddressLimit(CHANGE_RATE)
  private readonly callers = new WeakMap<FastifyRequest, User | null>()

  private constructor(
    private readonly app: FastifyInstance,
    private readonly db: Database,
    private readonly settings: Settings,
  ) {}

  static async on(app: FastifyInstance, db: Database, settings: Settings): Promise<Router> {
    await app.register(cookie, { hook: false })
    await app.register(multipart)
    return new Router(app, db, settings)
  }

  add<E extends Endpoint>(endpoint: E, handler: Handler<E>): void {
    this.endpoints.push(endpoint)
    this.app.route({
      method: endpoint.method,
      url: endpoint.path,
      // Before the body is read.
      onRequest: async (request) => void this.callers.set(request, await this.admit(endpoint, request)),
      onSend: async (_, reply) => void reply.header('cache-control', 'private, no-cache'),
      handler: async (request, reply) => {
        const input = await this.check(endpoint, request)
        const result = await handler({ ...input, user: this.callers.get(request), request, reply } as Call<E>)
        if (endpoint.reply === 'file') return sendDownload(reply, result as Download)
        return reply.status(endpoint.status ?? (endpoint.reply ? 200 : 204)).send(result)
      },
    })
  }

  private async admit({ method, access, form }: Endpoint, { headers }: FastifyRequest): Promise<User | null> {
    if (method !== 'GET' && isCrossSite(headers, this.settings.publicUrl)) {
      throw new RequestError('forbidden', 'Requests from another site are refused. Behind a proxy, set --public-url.')
    }
    const user = await identify(this.db, headers)
    if (!user && access !== 'host' && bearerOf(headers) !== undefined) {
      throw new RequestError('unauthorized', 'This API token is not valid. It may have been revoked.')
    }
    if (access === 'anyone' || access === 'host') return user
    if (!user) throw new RequestError('unauthorized', 'Sign in to do this.')
    if (access === 'admin' && !user.admin) throw new RequestError('forbidden', 'Only an admin can do this.')
    if (form) this.uploads.require(user.id, 'You have made too many uploads. Wait a minute.')
    else if (method !== 'GET') this.changes.require(user.id, 'You have made too many changes. Wait a minute.')
    return user
  }

  private async check({ params, query, body, form }: Endpoint, request: FastifyRequest): Promise<object> {
    const { '*': path, ...named } = request.params as Record<string, string>
    const address = params?.safeParse({ path, ...named })
    // What cannot be a name names nothing. But a PUT makes what it names, and deserves to be told why not.
    if (address?.error && request.method !== 'PUT')
      throw new RequestError('not-found', 'There is nothing at this address.')
    if (address?.error) throw address.error
    return {
      params: address?.data,
      query: query?.parse(request.query),
      body: body?.parse(request.body ?? {}),
      form: form?.parse(await readForm(request, form, this.settings.maxUploadMb)),
    }
  }
}
