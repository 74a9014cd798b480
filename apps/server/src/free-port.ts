import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'

/** A port that can be listened on just now: the one asked for, or any. Rejects as `listen` would. */
export async function freePort(host: string, wanted = 0): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(wanted, host)
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}
