import type { AddressInfo } from 'node:net'
import { pages, STUDENT_NAMESPACE } from '@bale/protocol'
import type { SandboxOptions } from '@bale/sandbox'
import fastify from 'fastify'
import { Server } from 'socket.io'
import { type Endpoint, localOrigin, studentOrigins } from './addresses.ts'
import { replyWithError } from './api-error.ts'
import { addOpenApi } from './api/openapi.ts'
import { Router } from './api/router.ts'
import { type BackendSettings, openBackend } from './backend.ts'
import { type ImportOptions, importLibrary, type ImportReport, importSamples } from './catalog/import.ts'
import { addCommons } from './commons/index.ts'
import { addControl, addWebSockets } from './control/index.ts'
import { addExperiments } from './experiments/index.ts'
import { freePort } from './free-port.ts'
import { addPages, addSecurityHeaders } from './pages.ts'
import { admitSockets } from './rooms/gateway.ts'
import { hostRoom, type HostOptions } from './rooms/hosting.ts'
import { RoomStore } from './rooms/keeping/room-store.ts'
import { Rooms } from './rooms/rooms.ts'
import { addRoomRoutes } from './rooms/routes.ts'
import { DEFAULT_SETTINGS, type Settings } from './settings.ts'

const MAX_SOCKET_MESSAGE_BYTES = 512 * 1024

export type ServerSettings = Settings & BackendSettings

export interface HostedRoom {
  teacherUrl: string
  /** The likeliest to work from another machine first. */
  studentUrls: string[]
  /** True if this is the room that the last server on this port had for the model. */
  resumed: boolean
}

export interface RunningServer {
  url: string
  /** Opens a room that stays open while it is empty. @throws OpenError */
  host(source: SandboxOptions, options?: HostOptions): Promise<HostedRoom>
  importLibrary(folder: string, onProgress?: ImportOptions['onProgress']): Promise<ImportReport>
  close(): Promise<void>
}

export async function startServer(chosen: Partial<ServerSettings> = {}): Promise<RunningServer> {
  const settings = { ...DEFAULT_SETTINGS, ...chosen }
  const app = fastify({
    logger: { level: 'warn', stream: process.stderr },
    forceCloseConnections: true,
    frameworkErrors: replyWithError,
  })
  // A port in use is found out before the database is started for nothing.
  if (settings.port !== 0) await freePort(settings.listen, settings.port)
  const backend = await openBackend(settings, (error) => app.log.error(error))
  app.addHook('onClose', () => backend.close())

  const io = new Server(app.server, {
    serveClient: false,
    destroyUpgrade: false,
    maxHttpBufferSize: MAX_SOCKET_MESSAGE_BYTES,
    pingInterval: 10_000,
    pingTimeout: 20_000,
  })
  const students = io.of(STUDENT_NAMESPACE)
  const rooms = new Rooms({ settings, store: new RoomStore(backend), log: app.log })
  const endpoint = (): Endpoint => ({ ...settings, port: (app.server.address() as AddressInfo).port })

  app.setErrorHandler(replyWithError)
  await addWebSockets(app, settings.maxUploadMb)
  await addSecurityHeaders(app)
  await addPages(app)
  addRoomRoutes(app, rooms, settings, backend.db)
  const router = await Router.on(app, backend.db, settings)
  const site = { ...backend, router, settings, origin: () => studentOrigins(endpoint())[0] }
  const inspector = addCommons(app, site, rooms)
  addExperiments(app, site, rooms, inspector)
  addControl(app, site, rooms)
  addOpenApi(router)
  admitSockets(io, students, rooms, endpoint)
  app.addHook('preClose', async () => {
    await rooms.suspendAll()
    await hangUp(io)
  })

  const maxMegabytes = settings.sandbox.folderMb
  try {
    await importSamples(backend, { maxMegabytes })
    await app.listen({ port: settings.port, host: settings.listen, backlog: 2048 })
  } catch (error) {
    await app.close()
    throw error
  }

  return {
    url: localOrigin(endpoint()),
    async host(source, options) {
      const { room, resumed } = await hostRoom(rooms, source, endpoint().port, options)
      const { summary, secret } = room
      return {
        resumed,
        teacherUrl: localOrigin(endpoint()) + pages.console(summary.code, secret),
        studentUrls: studentOrigins(endpoint()).map((origin) => origin + pages.join(summary.code)),
      }
    },
    importLibrary: (folder, onProgress) => importLibrary(backend, folder, { maxMegabytes, onProgress }),
    close: () => app.close(),
  }
}

/** Gives the farewells a moment to leave, then ends every connection. */
async function hangUp(io: Server): Promise<void> {
  if (io.engine.clientsCount > 0) await new Promise((resolve) => setTimeout(resolve, 100))
  io.engine.close()
}
