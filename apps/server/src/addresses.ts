import type { IncomingHttpHeaders } from 'node:http'
import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os'
import { type JoinLink, pages } from '@bale/protocol'
import qrcode from 'qrcode-generator'

const MAX_ORIGINS = 6
const EVERY_ADDRESS = new Set(['0.0.0.0', '::'])
/** Containers, virtual machines and VPNs, which a student's phone cannot reach. */
const VIRTUAL_INTERFACE = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|virtualbox|vmware|u?tun|tap|tailscale|wg|zt)/i
const PRIVATE_ADDRESS = /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)/
const LOCAL_HOST = /^(localhost|.*\.localhost|127\..*|\[::1?\]|0\.0\.0\.0)$/

export interface Endpoint {
  listen: string
  port: number
  publicUrl?: string
}

/** The address to open on the server's own machine. */
export function localOrigin({ listen, port, publicUrl }: Endpoint): string {
  if (publicUrl) return new URL(publicUrl).origin
  if (EVERY_ADDRESS.has(listen)) return `http://localhost:${port}`
  return `http://${listen.includes(':') ? `[${listen}]` : listen}:${port}`
}

/** Addresses for students, the likeliest first. One by which the teacher came from another machine is proven. */
export function studentOrigins(
  endpoint: Endpoint,
  teacherHeaders: IncomingHttpHeaders = {},
  interfaces: NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces(),
): string[] {
  if (endpoint.publicUrl) return [localOrigin(endpoint)]
  const origins = new Set<string>()
  const teacherOrigin = remoteOrigin(teacherHeaders)
  if (teacherOrigin) origins.add(teacherOrigin)
  if (EVERY_ADDRESS.has(endpoint.listen)) {
    for (const address of rankedAddresses(interfaces)) origins.add(`http://${address}:${endpoint.port}`)
  }
  return origins.size > 0 ? [...origins].slice(0, MAX_ORIGINS) : [localOrigin(endpoint)]
}

export function joinLink(origin: string, code: string): JoinLink {
  const url = origin + pages.join(code)
  const qr = qrcode(0, 'M')
  qr.addData(url)
  qr.make()
  const svg = qr.createSvgTag({ cellSize: 1, margin: 4, scalable: true })
  return { url, qr: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}` }
}

function remoteOrigin(headers: IncomingHttpHeaders): string | undefined {
  const page = headers.origin ?? headers.referer ?? `http://${headers.host ?? 'localhost'}`
  if (!URL.canParse(page)) return undefined
  const { hostname, origin, protocol } = new URL(page)
  return protocol.startsWith('http') && hostname.length < 256 && !LOCAL_HOST.test(hostname) ? origin : undefined
}

function rankedAddresses(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => ({ address, doubt: doubtAbout(name, address) })),
  )
  return candidates.sort((a, b) => a.doubt - b.doubt).map(({ address }) => address)
}

function doubtAbout(interfaceName: string, address: string): number {
  if (address.startsWith('169.254.')) return 3
  if (VIRTUAL_INTERFACE.test(interfaceName)) return 2
  return PRIVATE_ADDRESS.test(address) ? 0 : 1
}
