import { createReadStream, existsSync } from 'node:fs'
import { join, sep } from 'node:path'
import { productPath } from '@bale/sandbox'
import helmet from '@fastify/helmet'
import fastifyStatic from '@fastify/static'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { RequestError } from './api-error.ts'
import { SITE_SECTIONS } from './site-sections.ts'

/** The strictest headers that still work over plain HTTP: nothing here asks the browser for HTTPS. */
export async function addSecurityHeaders(app: FastifyInstance): Promise<void> {
  await app.register(helmet, {
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    referrerPolicy: { policy: 'same-origin' },
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        mediaSrc: ["'self'", 'blob:'],
        // Older Safari does not count a WebSocket to the same host as 'self'.
        connectSrc: ["'self'", (request) => socketSources(request.headers.host)],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'"],
      },
    },
  })
}

/** Serves the two built browser apps: the student page under `/join/`, and the rest at the root. */
export async function addPages(app: FastifyInstance): Promise<void> {
  const web = productPath('apps/web/dist')
  const student = productPath('apps/hubnet-client/dist')
  const options = { index: false as const, preCompressed: true, suppressWarning: true }
  await app.register(fastifyStatic, { ...options, root: web })
  await app.register(fastifyStatic, { ...options, root: student, prefix: '/join/', decorateReply: false })

  app.addHook('onSend', async (request, reply) => {
    // Vite names these files by their content.
    const isAsset = /^(\/join)?\/assets\//.test(request.url) && reply.statusCode < 400
    reply.header('cache-control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache')
  })

  const sitePaths = SITE_SECTIONS.flatMap((section) => [`/${section}`, `/${section}/*`])
  for (const path of ['/', ...sitePaths]) app.get(path, (_, reply) => sendPage(reply, web))
  for (const path of ['/join', '/join/', '/join/:code(^[^./]+$)']) app.get(path, (_, reply) => sendPage(reply, student))
  app.setNotFoundHandler((request, reply) => {
    const wantsPage = request.method === 'GET' && request.headers.accept?.includes('text/html')
    // The site has a page that says so. `sendFile` would answer with 200.
    if (wantsPage && !request.url.startsWith('/api/') && existsSync(join(web, 'index.html'))) {
      return reply
        .status(404)
        .type('text/html')
        .send(createReadStream(join(web, 'index.html')))
    }
    throw new RequestError('not-found', 'There is nothing at this address.')
  })
}

function sendPage(reply: FastifyReply, folder: string): FastifyReply {
  if (existsSync(join(folder, 'index.html'))) return reply.sendFile('index.html', folder + sep)
  return reply.status(503).type('text/plain').send('The pages have not been built. Run `npm run build`.')
}

function socketSources(host = ''): string {
  return /^[\w.-]+(:\d+)?$/.test(host) ? `ws://${host} wss://${host}` : ''
}
